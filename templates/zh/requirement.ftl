### The Chinese of ../en/requirement.ftl.

verdict =
    { $verdict ->
        [met] 满足
        [not-met] 不满足
       *[undecided] 无法判定
    }
by_group = 各组的结论及其{ $interval }

## Keys and checks

one_thing = `{ $path }`只能提出一项要求
    .advice = 给出`reliability`和`time`，或者给出`mean_life`或`fit`
fit_needs_a_clock = FIT是每10⁹小时的失效数，而研究文件的时间单位不是时钟单位
    .advice = 将`[study]`中的`time_unit`设为数据的时钟单位，或改为要求`mean_life`
rate_varies = 不能确定“{ $name }”的失效率恒定，因此它没有FIT失效率。
    .advice = 请改为要求某一`time`时的`reliability`；如果指数模型适用，也可改用指数模型。
lacks_a_bound = “{ $name }”缺少判定所需的置信限。
    .advice = 请改用在该处能给出置信限的方法。
no_model = “{ $name }”没有给出可供判定的寿命模型。
infinite_bound = 在“{ $name }”下，平均寿命为无穷大。
    .advice =
        这是分布尾部过重或部分产品永不失效所致，不能说明早期失效的情况。
        请改为要求某一`time`时的`reliability`。
time_passed = “{ $name }”所对应产品的使用时间已达到{ $age }。
    .advice = 要求中的`time`是自全新状态起算的使用时间。请给出一个尚未到达的时间。
late_entry = “{ $name }”所依据的产品均非自全新状态起观测，因此其可靠度仅针对已工作到{ $age }的产品。
    .advice = 早期失效可能被遗漏。请补充自全新状态起观测的产品，或用`life-fit`假定一种分布。

## What is required

reliability = 要求在{ $confidence }的单侧置信水平下，{ $time }时的可靠度不低于{ $target }。
mean_life = 要求在{ $confidence }的单侧置信水平下，平均寿命不低于{ $target }。
fit = 要求在{ $confidence }的单侧置信水平下，失效率不高于{ $target }{ "\u00a0" }FIT。

## Why the verdict is what it is

met = 单侧置信下限为{ $lower }，裕度为{ $margin }。
not_met = 即使单侧置信上限{ $upper }也比要求值低{ $gap }。
undecided = 单侧置信下限{ $lower }比要求值低{ $gap }，但数据不能排除满足要求的可能。
no_lower_bound = 没有可供判定的置信下限。
rate_at_most =
    { $is_met ->
        [yes] 单侧置信上限为{ $upper }。
       *[no] 单侧置信上限{ $upper }过高，但数据不能排除满足要求的可能。
    }
rate_not_met = 即使单侧置信下限{ $lower }也过高。
no_verdict = 无法给出结论。
estimate = 估计值为{ $estimate }。
points = { $points }个百分点

## The same beside the table of answers, which has the bounds

margin =
    { $verdict ->
        [met] 置信下限比要求值高{ $gap }。
        [not-met] 即使置信上限也比要求值低{ $gap }。
       *[undecided] 置信下限比要求值低{ $gap }，但数据不能排除满足要求的可能。
    }
rate_margin =
    { $verdict ->
        [met] 置信上限未超过要求值。
        [not-met] 即使置信下限也高于要求值。
       *[undecided] 置信上限高于要求值，但数据不能排除满足要求的可能。
    }
in_setting = { $setting }，{ $demand }
