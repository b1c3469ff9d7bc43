### The Chinese of ../en/overview.ftl.

lost_comparison = 该模型在比较中未被选用，其他结果均不依赖于它。

## Steps without a result

step_failed = 步骤“{ $name }”未能完成。
step_skipped = 步骤“{ $name }”已跳过。
this_failed = 该步骤未能完成。
this_skipped = 该步骤已跳过。
needs_input = 它需要“{ $input }”，而后者没有给出结果。

## The diagram of the study

graph = 评估流程
graph_caption = 箭头由数据指向据其计算的结果。
no_result = 无结果

## The summary

verdict_line = { $name }：{ $words }。{ $grounds }
carries_warnings = 所依据的模型有以下警告：{ $warnings }。
check_in = { $from }的`{ $check }`
accepted = 已接受：“{ $reason }”
accepted_check_in = { $from }的`{ $check }`（已接受）
answer_line = { $name }：{ $sentence }
report_at = 报告：{ $path }

## The first page

rests_on_lower_curve =
    此处取“{ $name }”的{ $level }单侧置信下限，而非其估计值；
    由此得到的是偏保守的数值，不是估计值。
more_in_section = 更多结果见该步骤所在的一节。
data_named = 数据“{ $name }”
requirement_named = 要求“{ $name }”
on_lower_curve = { $quantity }（按置信下限曲线）
lower_curve_is = 置信下限曲线由该模型在各时刻的{ $level }单侧置信下限连成。
