### The Chinese of ../en/kaplan_meier.ftl.

title = 观测可靠度

## Failures and checks

never_watched = 没有任何产品的观测时长大于零。
unsettled = Turnbull估计未能收敛。
    .advice = 使用`life-fit`。
risk_gap =
    到{ $time }时，当时处于观测中的产品已全部失效，而其他产品尚未进入观测，
    因此尽管后者寿命更长，曲线仍保持为0。
    .advice = 使用`life-fit`。
late_entry = 没有产品是从全新状态起观测的，因此该曲线是使用时间已达{ $age }的产品的可靠度。
    .advice =
        早期失效可能被遗漏，不能据此判定任何要求是否满足。
        补充从全新状态起观测的产品，或用`life-fit`假定一种分布。

## The section

rests_on = 该曲线基于{ $failures }个失效和{ $survivors }个未失效产品，止于{ $end }。
caption = 曲线在发现失效处呈阶梯下降。置信带对各时刻逐点成立。
steps = 每次下降后的可靠度

## The method

method = 采用乘积限估计。
bounds =
    { $interval ->
        [greenwood] 置信限由其大样本方差经双对数变换得到，首次失效之前采用二项分布置信限。
            在剩余产品很少处，置信区间过窄。
       *[auto] 置信限为贝塔乘积置信限（Fay、Brittain和Proschan，2013），
            已计入各时刻仍处于观测中的产品数较少的影响。
    }
turnbull = 采用Turnbull估计。在含有失效的区间内部没有估计值。
symbols = 在每个失效时刻，n为仍处于观测中的产品数，d为失效数。
turnbull_symbols = 该曲线使L最大，其中每个产品在时间l与u之间失效。
assumptions = 各产品的失效相互独立，且没有产品因即将失效而被撤出。
