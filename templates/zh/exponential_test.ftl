### The Chinese of ../en/exponential_test.ftl.

title = 恒定失效率

## Keys

unused_when_exact = 定数截尾试验的置信限是精确的，`{ $key }`在其中没有意义
unused_with_data = 在该`plan`下，有`data`时`{ $key }`没有意义
unused_without_data = 没有`data`时`{ $key }`没有意义
plan_needs = 该`plan`需要`{ $key }`
    .advice =
        { $key ->
            [stop_at_time] 添加各产品结束试验时的使用时间；若不希望截短任何寿命数据，
                应给出大于最长寿命的值
           *[stop_at_failure] 添加试验结束时的失效数
        }
duration_needs_units = `duration`需要`units`
    .advice = 添加试验工位数
schedule_needs_duration = 仅凭总时间无法得知各应力下分别经历了多长时间
    .advice = 改为给出`units`和`duration`，或用`data`给出寿命数据
stopped_at_none = 试验不可能在第0个失效时停止
    .advice = 使用`plan = "time-terminated"`

## Failures

cannot_pick = 数据中有{ $held }个时间值，无法从中抽取{ $wanted }个。
    .advice = 减小`units`。
sample_of_unlike_units = 试验所用的正常工作时间来自故障率不同的产品，却被视为相互独立。
    .advice = 因此置信区间过窄。删除`units`，使置信限计入这些差异。
too_few_failed = 受试产品中仅有{ $failed }个失效。
    .advice = 减小`stop_at_failure`，或增大`units`。
needs_exact_times = 该试验要求产品从全新状态起观测，且有精确的时间。
    .advice = 使用`life-fit`并选用指数分布。

## The section

places = 试验投入{ $units }个产品，各运行{ $duration }。
units = 受试产品共{ $units }个。
equivalent_time = 其总试验时间相当于使用条件下的{ $time }。
totals = 总试验时间为{ $time }，共发生{ $failures }次失效。
method = { $plan }试验，总试验时间为τ，失效数为r。无失效时只有置信限，没有估计值。
symbols = 第二式为失效率λ在置信水平γ下的置信上限。
assumptions = 失效率恒定，即没有早期失效，也没有耗损。
