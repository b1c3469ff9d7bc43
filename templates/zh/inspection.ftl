### The Chinese of ../en/inspection.ftl.

title = 巡检周期

## Checks

needs_a_curve = 确定更换役龄需要可靠度随时间变化的估计值，而该模型无法给出。
    .advice = 对于只有置信限的模型，请指定`"step.lower"`。
no_optimum = 在任何役龄更换，费用都不低于使用至失效：就给定的费用而言，失效率上升得不够快。
rival_has_optimum =
    按选定的模型，计划更换并不经济；但按另一个拟合效果相近的模型，在役龄{ $age }时更换是经济的。
    .advice = 数据不足以支持这一决策。请根据失效机理指定`distribution`。

## Intervals

longest_interval = 将可靠度保持在{ $target }所允许的最长巡检周期
interval_to_keep = 保持可靠度{ $target }的最长巡检周期
interval_for = 可靠度为{ $target }的巡检周期
assumes_renewal =
    巡检周期以“修复如新”为前提，即每次巡检后产品恢复到全新状态。
    若巡检仅作查看，则役龄继续累积，后续周期的可靠度可能低得多。
periods = 巡检周期及其{ $interval }
target = 目标可靠度
interval = 巡检周期

## Replacement

run_to_failure =
    计划更换费用为{ $planned }、故障后更换费用为{ $failure }时，按该模型计划更换并不经济：
    宜将产品用至失效。
cheapest_age = 计划更换费用为{ $planned }、故障后更换费用为{ $failure }时，最经济的计划更换役龄
cheapest_age_at = 最经济的更换役龄（计划更换费用{ $planned }，故障后更换费用{ $failure }）
saving = 按最经济的役龄更换时，单位时间的费用为{ $planned }；用至失效时为{ $unplanned }。
replacement_age = 更换役龄
cost = 费用与更换役龄的关系
cost_caption = 更换过早会浪费寿命，更换过晚则要承担失效的费用。
age_axis = 更换时的役龄
cost_axis = 单位时间的费用
planned = 计划更换
unplanned = 使用至失效
cheapest = 费用最低点

## The method

method = 巡检周期是可靠度降至目标值所经历的时间。给定费用时，更换役龄T取长期单位时间费用最低的役龄。
symbols = τ为目标可靠度R₀对应的巡检周期。C为单位时间的费用，c₁为计划更换的费用，c₂为故障后更换的费用。
assumptions = 产品经巡检或更换后恢复如新。
