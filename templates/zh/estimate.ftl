### The Chinese of ../en/estimate.ftl.

between =
    { $known ->
        [yes] { $subject }为{ $estimate }，
       *[no] { $subject }没有点估计，
    }其{ $confidence }双侧{ $kind ->
        [credible] 可信
        [prediction] 预测
       *[confidence] 置信
    }区间为{ $lower }至{ $upper }。
one_bound =
    { $known ->
        [yes] { $subject }为{ $estimate }，其
       *[no] { $subject }的
    }{ $level }单侧{ $kind ->
        [credible] 可信
        [prediction] 预测
       *[confidence] 置信
    }{ $is_lower ->
        [yes] 下限
       *[no] 上限
    }为{ $bound }。
bare = { $subject }为{ $estimate }。
not_finite = 在该模型下，{ $subject }不是有限值。
not_available = 该模型无法给出{ $subject }。
interval =
    { $credible ->
        [yes] { $confidence }双侧可信区间
       *[no] { $confidence }双侧区间
    }
one_sided_bounds =
    { $credible ->
        [yes] { $confidence }单侧可信限
       *[no] { $confidence }单侧置信限
    }

## The cells of a row in the table of answers

from_to = { $lower }～{ $upper }
beyond =
    { $is_lower ->
        [yes] ≥{ "\u00a0" }{ $bound }
       *[no] ≤{ "\u00a0" }{ $bound }
    }
infinite = 无穷大
sides =
    { $level }{ $are_two ->
        [yes] 双侧
       *[no] 单侧
    }{ $kind ->
        [credible] （可信）
        [prediction] （预测）
       *[confidence] { "" }
    }

## What a life model is asked

reliability = { $time }时的可靠度
median_life = 中位寿命
b_life = B{ $failed }寿命
mean_life = 平均寿命
hazard = { $time }时的失效率

## The same after a $setting, such as "At 50 °C"

reliability_in = { $setting }，{ $time }时的可靠度
median_life_in = { $setting }，中位寿命
b_life_in = { $setting }，B{ $failed }寿命
mean_life_in = { $setting }，平均寿命
hazard_in = { $setting }，{ $time }时的失效率
