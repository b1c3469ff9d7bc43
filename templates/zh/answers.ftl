### The Chinese of ../en/answers.ftl.

table = 评估结果
bounded_table = 评估结果及其{ $interval }
mtbf = MTBF（平均寿命）
mtbf_in = { $setting }，MTBF（平均寿命）
failure_rate = 失效率
fit = 失效率（FIT，每10⁹ h的失效数）

## Why something is missing

unanswered = 以下指标的估计值或置信限不存在：{ $quantities }。
    .advice =
        所求问题超出了该模型或其数据所能回答的范围，缺失的部分不能作为结论的依据。
        请改求数据所能覆盖的时间或失效比例。
hazard_needs_a_curve = 失效率及其置信限还需要寿命分布，例如`life-fit`给出的分布。
stated_has_no_bounds = 给定的参数没有置信限。
no_bounds = 该模型没有置信限。
bound_only = 该模型有置信下限，但可能没有估计值或置信上限。
infinite_mean = 平均寿命不存在：在该模型下，部分产品永不失效，或分布的尾部过长。
no_mean = 对于该模型和这些数据，平均寿命或其置信限不存在。

## The figure of reliability

curve = 可靠度随时间的变化
curve_caption =
    { $has_bounds ->
        [yes] 仍正常工作的产品比例。置信带对每个时刻单独成立。
       *[no] 仍正常工作的产品比例。
    }
lower_curve = { $level }单侧置信下限
lower_curve_caption = 对每个时刻单独而言，真实可靠度位于该曲线之上。数据无法给出估计值。
asked_for = 所求的点

## The figure of the hazard

hazard = 失效率
hazard_curve = 失效率随时间的变化
hazard_caption = 仍正常工作的产品发生失效的速率。上升表示产品在耗损，下降表示薄弱产品正被淘汰。
upper_curve = { $level }单侧置信上限
upper_curve_caption = 对每个时刻单独而言，真实失效率位于该曲线之下。数据无法给出估计值。
weak_lower_curve =
    以下指标只有偏保守的数值，没有置信限：{ $quantities }。
    该步骤要求{ $level }的单侧置信水平，高于其所依据的置信下限曲线。
    .advice = 请将被取`.lower`的步骤的`confidence`提高到该水平。
