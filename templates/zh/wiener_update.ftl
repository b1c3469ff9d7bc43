### The Chinese of ../en/wiener_update.ftl.

title = 剩余寿命

## Keys and failures

needs_threshold = 没有`prior`时，本步骤需要`threshold`
    .advice = 请添加其中之一
stated_prior_has_no_data = 自助法需要模拟先验所依据的数据，而以`parameters`给定的先验没有数据。
    .advice = 请使用`interval = "posterior"`。
no_update =
    没有可更新的产品：截至更新时刻须有一个测量值；若没有`prior`，则须有三个不在同一直线上的测量值。
    .advice = 请添加`prior`，或补充测量值。

## Checks

already_failed = { $units }个产品（{ $names }）已达到失效阈值：可靠度为0，没有剩余寿命。
few_readings = { $units }个产品（{ $names }）在某次更新时测量值太少，该次更新没有结果。
    .advice = 请添加`prior`，或推迟更新时刻。
may_drift_away = { $units }个产品（{ $names }）可能正朝远离失效阈值的方向漂移，因此剩余寿命或其上限为无穷大。
    .advice = 增加测量值可缩小该范围。
small_prior = 先验仅依据{ $units }个产品得到，而预测将其视为精确。
    .advice =
        因此在产品寿命的早期，剩余寿命的范围偏窄：标称90%的范围，实际覆盖率约为四分之三。
        请删除`fit_error`，使预测计入先验的误差。
no_prior = 未检验：没有先验。
agrees_with_prior = 测量值与先验相符（{ $evidence }）。
faster_than_prior = 产品{ $unit }的退化快于先验所能解释的范围（{ $evidence }）。
    .advice =
        先验使其剩余寿命偏长：融合后的中位数为{ $fused }，仅依据其自身测量值则为{ $alone }。
        请勿以融合结果为依据，应删除`prior`并给出`threshold`。
slower_than_prior = 产品{ $unit }的退化慢于先验所能解释的范围（{ $evidence }）。
    .advice =
        先验使其剩余寿命偏短：融合后的中位数为{ $fused }，仅依据其自身测量值则为{ $alone }。
        请勿以融合结果为依据，应删除`prior`并给出`threshold`。

## Sentences. $alone is whether the step has no prior.

most_urgent = { $units }个产品中，产品{ $unit }最为紧迫。
its_life =
    { $alone ->
        [yes] 经过{ $time }后，产品{ $unit }仅按自身测量值预计的中位剩余寿命
       *[no] 经过{ $time }后，产品{ $unit }的预计（中位）剩余寿命
    }
at_last_reading = 各产品末次测量时
its_drift = 产品{ $unit }的漂移系数（每单位时间）

## Tables

units =
    { $are_several ->
        [yes] 各产品（按紧迫程度排序）
       *[no] 各次更新时的产品状况
    }
update = 更新时刻
level = 当前水平
drift = 漂移系数
conflicts = 与先验不符的产品的剩余寿命
fused = 融合结果
own_readings = 仅用自身测量值
answers = 各次更新的结果
time_left = 可靠度为{ $reliability }的剩余寿命

## Figures

forecast = 产品{ $unit }：测量值与预测
forecast_caption = 产品的信号首次达到失效阈值时即失效。
readings = 测量值
known_drift = 该产品漂移系数的分布
known_drift_caption = 曲线越窄，退化速率越确定。
drift_axis = 单位时间的漂移量
density_axis = 概率密度
prior = 先验
after = 经过{ $time }后
curves = 各次更新时该产品的可靠度
curves_caption = 每条曲线使用截至该次更新的测量值。
history = 该产品的剩余寿命随测量值积累的变化
history_caption = 各时刻的预测只使用截至该时刻的测量值。
median = 中位数

## The method

method =
    用测量值更新漂移系数和扩散系数的正态-伽马分布。可靠度为尚未达到失效阈值的概率，通过{ $integration ->
        [gibbs] Gibbs抽样
       *[quadrature] 数值积分
    }对该分布取平均，置信限的计算方法为{ $interval }。
    剩余寿命的范围是预测区间，还计入了产品未来的随机性。
allows_for_fit = 预测已对历史产品数据未能排除的全部先验取平均，因此计入了拟合先验的误差。
symbols = l为距失效阈值的距离，h为末次测量到t的时间。期望E是对漂移系数μ和扩散系数σ求取的。
assumptions = 退化保持以往的规律，随时间线性变化，且该产品与建立先验所用的产品同类。
