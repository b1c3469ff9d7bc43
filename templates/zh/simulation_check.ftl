### The Chinese of ../en/simulation_check.ftl.

title = 仿真与试验的对比

## Keys, failures and checks

bounds_swapped = `lower`大于`upper`
    .advice = 请将二者互换
out_of_range = `{ $key }`不能为{ $value }
    .advice = 给出`time`时，该值是0至1之间的可靠度；给出`reliability`时，该值是寿命
runs_stopped_early = 部分仿真在`time`之前即已停止且未失效，因此其结果未知。
    .advice = 请延长仿真时间，或用`life-fit`拟合这些数据，并在`simulated`中指定该步骤。
not_available = 对于所求的量，试验缺少置信限，或仿真缺少数值。
    .advice = 请使用在此处能给出相应结果的模型。

## Sentences

dangerous = 仿真结果危险：在{ $confidence }置信水平下，仿真结果优于产品的实际水平。
conservative = 仿真结果保守：在{ $confidence }置信水平下，产品的实际水平优于仿真结果。
correct = 在{ $confidence }置信水平下，仿真结果在容差范围内正确。
undecided = 无法判定仿真结果是否正确。
in_the_test = 由试验得到的{ $quantity }
simulation_gives = 仿真结果为{ $value }。
usable =
    { $usable ->
        [yes] 该仿真可用于证明产品达到要求值{ $required }。
       *[no] 该仿真不能用于证明产品达到要求值{ $required }。
    }
against = 将仿真结果与试验在置信水平γ下的单侧置信限进行比较。

## The table and the figure

values = { $quantity }及其{ $interval }
source = 来源
figure = 仿真与试验的对比
caption = 仿真结果位于试验横条的右侧为危险，位于左侧为保守。
dangerous_side = 危险侧
row_bounds = { $name }：置信限
row_value = { $name }：{ $value }
test_estimate = 试验：估计值
judged = 仿真：{ $verdict }
required = 要求值
