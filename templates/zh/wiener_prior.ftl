### The Chinese of ../en/wiener_prior.ftl.

title = 总体的退化规律

## Keys and failures

fitted_or_stated = 先验只能由拟合得到或直接给定，二者择一
    .advice = 请给出`paths`、`lifetimes`之一或两者，或者只给出`parameters`
starts_failed = 新产品的初始值为{ $start }，已达到或越过失效阈值{ $threshold }。
    .advice = 请将`start`设为新产品的初始值。
too_many_lifetimes = 寿命数据太多，无法通过模拟计算置信限。
    .advice = 请设置`interval = "none"`。

## Checks

no_life = 新产品的初始值为{ $start }，已达到或越过失效阈值{ $threshold }。
    .advice = 该先验可用于更新，但无法给出新产品的寿命。请将`start`设为新产品的初始值。
drifts_away = 平均漂移的方向背离失效阈值，因此在该先验下多数产品永不失效。
    .advice = 请检查`d`的符号以及`threshold`和`start`。
units_differ = 各产品的漂移系数和扩散系数均有差异。
units_alike =
    各产品的{ $what ->
        [drift] 漂移系数
        [diffusion] 扩散系数
       *[both] 漂移系数和扩散系数均
    }未显示出差异，这在产品较少时很常见。
    .advice = 因此，总体寿命的离散程度可能显得比实际小。更新时采用较宽的先验，使产品自身的测量值仍能起作用。
lifetimes_only =
    仅凭寿命数据几乎无法区分产品间的差异与产品自身的随机波动，因此二者的大小都难以准确确定，
    产品自身测量值的权重也是如此。
    .advice = 请补充`paths`。
sources_agree = 寿命数据与退化轨迹相符（{ $evidence }）。
sources_conflict =
    寿命数据比由退化轨迹推得的寿命{ $are_longer ->
        [yes] 长
       *[no] 短
    }（{ $evidence }）。
    .advice =
        此时先验只是二者的折中，对哪一方都不适用。请检查二者是否来自同一使用条件下的同一种产品，
        以及`threshold`是否为这些产品失效时的水平。请只保留与在役产品相近的数据源。

## The section

setting = 对于新产品
fitted_to = 先验由{ $paths }条退化轨迹和{ $lifetimes }个寿命数据拟合得到。
course = 新产品从{ $start }开始，达到{ $threshold }时失效。
mean_drift = 单位时间的平均漂移量
paths = 历史产品与先验
paths_caption = 带状区域是按先验预计的新产品信号所在的范围。最多绘出{ $most }条退化轨迹。
earlier_units = 历史产品

## The method

method =
    各产品的信号均为维纳过程，各有其漂移系数μ和扩散系数σ。拟合先验时，先用EM算法、再用牛顿法，
    使退化轨迹和寿命数据的边际似然达到极大。
bounds =
    { $interval ->
        [none] 未要求计算置信限。
        [bootstrap] 置信限取对模拟数据重新拟合所得结果的分位数。
       *[auto] 置信限取数据未能排除的全部先验所得结果的分位数。
    }
symbols = B为布朗运动。在产品之间，1/σ²服从伽马分布，漂移系数μ服从正态分布。
assumptions = 退化随时间线性变化，增量相互独立且服从正态分布，没有测量误差。历史产品与今后的产品同类。
