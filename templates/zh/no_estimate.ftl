### The Chinese of ../en/no_estimate.ftl.

## Life distributions

no_failures = 没有产品失效，因此无法拟合分布。
    .advice = 使用`weibayes`并给定已知的`shape`或`shape_at_least`，以求得置信下限。
failure_at_zero = 在{ $family }分布下，不可能在0时刻发生失效。
    .advice =
        将其记为左删失（`lower`为0，`upper`为首次检测时间），
        或用`exclude`剔除开箱即失效的产品。
one_stress_level = 应力{ $stress }只有一个水平，因此无法估计其影响。
    .advice =
        给定其`activation_energy`、`exponent`或`coefficient`。
        若`use`与该水平相同，则将该应力从`stress`中删除。
acceleration_undetermined =
    { $is_free ->
        [yes] 本试验无法区分寿命分布的形状与加速因子：形状参数较大而加速作用较弱，
            或者相反，都拟合得同样好。
       *[no] 本试验无法确定加速因子：加速模型的斜率不断增大，仍拟合得同样好。
    }
    .advice =
        给定应力的`activation_energy`或`exponent`{ $is_free ->
            [yes] ，或威布尔分布的`shape`，
           *[no] ，
        }或增加第二种应力剖面的试验。步进应力试验至少需有两级出现失效，
        序进应力试验需有两种变化速率。
failure_at_rest =
    有产品在时刻{ $time }失效，而此时应力剖面中的应力为0，按幂律不会产生损伤。
    .advice =
        若只是在该时刻才发现失效，应使用`lower`和`upper`将其记为两次检测之间的失效；
        否则应检查应力剖面。
failures_at_one_end =
    产品仅在最高应力水平或仅在最低应力水平下失效，因此加速模型无论取何斜率，
    更大的斜率都拟合得同样好。
    .advice =
        继续试验直至第二个水平出现失效；或单独拟合有失效的水平（`where`），
        其余水平用`weibayes`求置信限。
law_undetermined =
    似然函数没有有限的极大值点。现有失效不能同时确定加速模型和离散程度：
    失效数太少，或各应力同步变化。
    .advice =
        去掉一个应力{ $is_free ->
            [yes] ，或固定威布尔分布的`shape`
           *[no] { "" }
        }，或增加试验的应力水平。
life_undetermined = 似然函数没有有限的极大值点。数据不能从上下两侧限定寿命。
    .advice = 使用`kaplan-meier`，或用`weibayes`求置信下限。
spread_vanishes =
    似然函数没有有限的极大值点。没有任何产品的寿命确知超过首次失效时间，
    因此离散程度趋于零。
    .advice = 固定威布尔分布的`shape`，或使用`weibayes`。
spread_undetermined = 似然函数没有有限的极大值点。数据不能确定寿命的离散程度。
    .advice = 固定威布尔分布的`shape`，或使用`kaplan-meier`或`weibayes`。
fraction_undetermined =
    采用有限失效总体时，似然函数没有有限的极大值点：互不相同的失效时间太少，
    无法区分可能失效的比例与离散程度。
    .advice =
        删除`limited_population`{ $is_free ->
            [yes] ，或固定威布尔分布的`shape`。
           *[no] 。
        }
no_threshold =
    数据不能确定位置参数：位置参数为0的普通分布族，其拟合不亚于任何位置参数大于0的分布。
    .advice = 使用普通分布族`"weibull"`或`"lognormal"`。
threshold_at_first_failure =
    似然函数没有极大值，而是持续上升，直至位置参数等于首次失效时间。
    失效数很少，或失效在无失效期刚结束时最为密集，都会出现这种情况。
    .advice =
        使用普通分布族`"weibull"`或`"lognormal"`，其低分位寿命不会因无失效期而提高。
        若由失效物理已知无失效期，可从各时间中将其扣除。
no_mixture =
    数据未显示两个分量的混合：似然函数没有任何一个极大值点，能使每个分量都有至少三个失效支撑，
    且不收缩到少数几个相近的失效上。
    .advice =
        删除`components`。若累积失效数趋于平稳而多数产品仍在工作，
        可尝试`limited_population = true`；若失效模式已知，
        可分别拟合各`mode`，再用`system`组合。
posterior_unsettled = 数据对该模型的约束太弱，用于计算置信限的抽样未能收敛。
    .advice = 改为拟合普通分布族，其待定参数较少。
ranks_need_exact_times = 秩回归要求产品从全新状态起观测，且有精确的失效时间（至多一千万个）。
    .advice = 使用`estimator = "mle"`。
too_few_ranks = 互不相同的失效时间太少，无法拟合直线。
    .advice =
        使用`estimator = "mle"`{ $is_free ->
            [yes] ，或固定`shape`。
           *[no] 。
        }

## Bounds

cannot_repeat_test =
    枢轴量置信限需要模拟重复该试验，这要求同一水平的未失效产品同时停止试验，
    且没有区间删失和延迟进入观测。
    .advice = 将`interval`保持为`auto`。
no_pivots = 只有七种分布族之一的普通拟合才有枢轴量。
    .advice = 将`interval`保持为`auto`。
no_pivots_under_schedule = 由应力剖面估计的加速因子没有枢轴量。
    .advice = 将`interval`保持为`auto`。
too_few_refits = { $asked }次{ $interval }重新拟合中仅{ $kept }次得到估计值，不足以给出置信限。
    .advice = 将`interval`保持为`auto`。

## Observed points and curves

points_need_exact_times = 观测点需要精确的失效时间，而这些是检测数据。
    .advice = 使用`life-fit`。
no_points = 没有产品失效，因此没有观测点。
    .advice = 使用`weibayes`或`exponential-test`。
curve_undetermined =
    对于该曲线形式，残差平方和没有有限的极小值点：失效数太少，或观测点的弯曲趋势与该形式不符。
    .advice = 改用参数较少的形式，或使用`life-fit`。

## Wiener priors

prior_undetermined = 边际似然没有有限的极大值点：测量值和失效数太少，或退化轨迹完全是直线。
    .advice = 增加产品，或用`parameters`给定先验；直线轨迹可使用`pseudo-life`。
prior_unsettled = 历史产品对先验的约束太弱，无法求出先验的误差。
    .advice =
        增加更多产品的退化轨迹，或用`parameters`给定先验，或在更新时不使用`prior`，
        使各产品仅依据自身的测量值。
