### The Chinese of ../en/test_plan.ftl.

title = 验证试验方案

## Keys and failures

all_may_fail = 允许所有产品都失效的试验不能验证任何指标
    .advice = 受试产品数应大于`failures`
needs_time = `reliability`需要`time`
    .advice = 添加须达到该可靠度的时间
only_for_mean = `{ $key }`仅在有`mean_life`时才有意义
not_for_mean = `mean_life`的试验假定失效率恒定，此时`{ $key }`没有意义
good_is_no_better = `good_mean_life`必须大于`mean_life`
    .advice = 给出理应通过试验的产品的平均寿命，如要求值的两倍
risk_needs_good = `producer_risk`需要`good_mean_life`
    .advice = 添加理应通过试验的产品的平均寿命
risk_sets_failures = `failures`由`producer_risk`求得
too_many_failures = 失效数在一百万以内的任何试验都不能区分这两个平均寿命。
    .advice = 增大`good_mean_life`或`producer_risk`。
schedule_ends_too_soon = 产品尚未充分老化，应力剖面就已停止加载。
    .advice = 延长加载时间，或增加受试产品。
too_many_units = 所需产品数将超过1e12。
    .advice = 延长试验时间。

## Sentences

plan =
    取{ $units }个产品，{ $on_test }各试验{ $length }。若{ $failures ->
        [0] 无失效
       *[other] 失效数不超过{ $failures }
    }，即可在{ $confidence }置信水平下验证{ $time }时的可靠度{ $in_use }达到{ $reliability }。
mean_plan =
    { $on_test }进行试验，直至各产品的累计运行时间达到{ $total }。若{ $failures ->
        [0] 无失效
       *[other] 失效数不超过{ $failures }
    }，即可在{ $confidence }置信水平下验证平均寿命（MTBF）达到{ $mean_life }{ $in_use }。
shared_out =
    即取{ $units }个产品，各试验{ $is_limit ->
        [yes] 至多{ $length }
       *[no] { $length }
    }{ $may_fail ->
        [yes] ，前提是失效产品得到更换。
       *[no] 。
    }
rests_on_constant_rate = 该方案在失效率恒定时成立，不能说明耗损情况。
producer_risk = 平均寿命为{ $good }的产品未通过试验的概率为{ $risk }，即生产方风险。
needs_to_pass = 若要以90%的概率通过试验，产品的平均寿命需达到{ $mean_life }。
the_units = 产品数
the_duration = 试验时间
the_total_time = 总试验时间
good_product_passes = 失效概率仅为要求值十分之一的产品，通过试验的概率为{ $chance }。
rests_on_shape = 该方案在寿命服从形状参数为{ $shape }的威布尔分布时成立。
assumed_shape =
    { $is_accelerated ->
        [yes] 相当于使用{ $length }
       *[no] 时长为{ $length }
    }的试验只有借助威布尔形状参数才能说明{ $time }时的情况；
    因未给定该参数，按失效率恒定处理。
    .advice =
        { $is_shorter ->
            [yes] 若产品存在耗损，该试验实际验证的水平远低于其标称水平。
                应给定合理范围内最大的`shape`。
           *[no] 若产品存在早期失效，该试验实际验证的水平低于其标称水平。
                应给定合理范围内最小的`shape`。
        }

## Tables and the figure

other_tests = 验证效果相同的其他试验方案
duration = 试验时间
passing = 产品通过试验的概率
true_reliability = 可靠度真值
chance = 通过概率
figure = 产品数与试验时间的关系
caption = 位于曲线上或其上方的任何试验方案均足以完成验证。
units_axis = 受试产品数
like_tests = 验证效果相同的试验方案
this_plan = 本方案
total_time = 总试验时间
true_mean_life = 平均寿命真值
failures_allowed = 允许失效数
passes_mostly = 通过概率为90%的平均寿命
operating_curve = 抽样特性曲线
operating_caption =
    产品通过试验的概率。在要求的平均寿命处，该概率即使用方风险；
    在良好产品的平均寿命处，100%与该概率之差即生产方风险。
required_product = 要求值
good_product = 良好产品
hint = { $units }个产品，各试验{ $length }

## The method

method = 取规模最小的试验方案，使可靠度恰为要求值的产品通过试验的概率不超过1减置信水平。
symbols = 若产品在时间t的可靠度恰为R，则n个产品各以概率p通过时长为T的试验。r为允许失效数，γ为置信水平。
assumptions =
    各产品的失效相互独立。当试验时间与要求的时间不同时，寿命服从具有给定形状参数的威布尔分布。
mean_method = 取最短的总试验时间，使平均寿命恰好等于要求值的产品通过试验的概率为1−置信水平。
mean_symbols = T为总试验时间，θ为平均寿命，γ为置信水平，r为允许失效数，A为试验的加速因子。
mean_assumptions = 失效率恒定，因此只需考虑总试验时间。
