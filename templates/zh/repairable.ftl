### The Chinese of ../en/repairable.ftl.

title = 维修次数随时间的变化

## Checks

no_power_law = 无法估计幂律过程：需要有发生在役龄0之后、观测结束之前的维修。
    .advice = 平均维修次数不依赖于该过程。
risk_gap = 役龄{ $from }至{ $to }之间没有任何产品处于观测中。
    .advice = 此后各役龄的平均维修次数缺少这段时间的维修，因而偏低。幂律模型已考虑这一点。
no_count = 观测结束之后的平均维修次数无法估计。
only_projected = 观测结束之后没有观测到的维修次数，只有幂律模型的推算值。
law_fits = 维修数据与幂律模型不矛盾（{ $evidence }）。
law_misfits = 维修数据不符合幂律模型（{ $evidence }）。
    .advice =
        当前MTBF和推算的维修次数依赖于该模型，观测到的维修次数则不依赖。
        请查看可靠性增长图中有无转折。若设计或试验有过更改，请只拟合更改之后的维修数据。
no_bounds = 在首次维修之前，或只有一个产品时，平均维修次数没有Fisher置信限。
units_alike = 各产品的维修发生率未见差异（{ $evidence }）。
units_differ = 各产品维修次数的差异超出随机波动的范围（{ $evidence }）。
    .advice =
        均值描述的是在役产品的整体，不代表任何单个产品。{ $is_allowed_for ->
            [yes] 置信限已计入这些差异。
           *[no] 幂律模型的置信区间偏窄，请将`interval`保持为`auto`。
        }请查找造成产品差异的原因，并用`by`对不同类的产品分别拟合。
constant_rate = 维修发生率可视为恒定（{ $evidence }）。
rising_rate = 维修发生率随役龄增长而升高（{ $evidence }）。
    .advice = 采用迄今的平均故障间隔时间或按故障间隔拟合的分布，会低估今后的维修次数。当前MTBF已计入这一趋势。
falling_rate = 维修发生率随役龄增长而降低（{ $evidence }）。
    .advice = 采用迄今的平均故障间隔时间或按故障间隔拟合的分布，会高估今后的维修次数。当前MTBF已计入这一趋势。

## Sentences

mean_count_by = 截至{ $age }，每个产品的平均维修次数
current_mtbf_at = 役龄{ $age }时幂律模型的瞬时MTBF
further_by = 若趋势延续，{ $end }至{ $age }期间每个产品的平均维修次数
growth_rate = 幂律模型的增长率（1减去其形状参数）为{ $rate }。
had = { $units }个产品共维修{ $repairs }次。
from_time = 每次中断计为一次维修。役龄自时刻{ $time }起算，至最后一次告警开始时为止；从未告警的产品不包括在内。
from_first_alarm =
    每次中断计为一次维修。役龄自首次告警（{ $date }，该次不计入）起算，至最后一次告警开始时为止；
    从未告警的产品不包括在内。

## The table and the figure

repairs_by = 截至{ $age }的维修次数
counts = 每个产品的平均维修次数
repairs = 维修次数
figure = 维修次数随役龄的变化
caption = 呈直线表示维修发生率恒定，向上弯曲表示耗损。
repairs_per_unit = 每个产品的维修次数
observed_mean = 观测均值
power_law = 幂律模型
projected_repairs_by = 截至{ $age }的推算维修次数
projected = 按幂律模型推算：每个产品自全新状态以来的平均维修次数及MTBF
growth = 可靠性增长
growth_caption =
    线条上升表示可靠性增长。点为役龄与截至当时的维修次数之比，应沿累积MTBF直线分布。
    当前MTBF是该时刻的瞬时值，而非自全新状态以来的平均值。
mtbf = MTBF
current_mtbf = 当前MTBF
cumulative_mtbf = 累积MTBF
observed_mtbf = 累积MTBF观测值
end_of_data = 数据终点

## The method

method =
    采用Nelson平均累积函数，并用极大似然法拟合幂律过程。{ $interval ->
        [fisher] 置信限为对数尺度上的大样本置信限，其中平均维修次数采用Lawless-Nadeau方差，
            幂律模型采用Fisher信息矩阵。
       *[auto] 置信限按维修随机发生的情形计算；产品间的波动较大而需要更宽的区间时，
            按基于各产品的t分布加宽。
    }
symbols =
    M为每个产品的平均维修次数：第一式为观测值，d和n分别为各役龄处的维修次数和仍处于观测中的产品数；
    第二式为幂律模型。
assumptions = 产品的观测何时结束与其维修情况无关。幂律模型和趋势检验假定所有产品的老化规律相同。
