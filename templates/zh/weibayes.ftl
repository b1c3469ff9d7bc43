### The Chinese of ../en/weibayes.ftl.

title = 少失效数据的置信限

## Failures and checks

unsuitable =
    `weibayes`需要运行时间和精确的失效时间；使用`shape_at_least`时，还不得有延迟进入观测。
    .advice = 使用`life-fit`并固定`shape`。
known_shape = 形状参数为{ $shape }的威布尔分布
least_shape = 形状参数不小于{ $shape }的威布尔分布
within_worst_case = 在{ $until }以内，给定的形状参数即为最坏情况。
beyond_worst_case = 给定的形状参数仅在{ $until }以内为最坏情况，而有一项所求指标超出了该范围。
    .advice =
        超出部分的置信限取所有更大形状参数下的最小值，超过最长试验时间后则为0。
        延长试验时间，或给定`shape`。

## The section

ran =
    共有{ $units }个产品投入运行，发生{ $failures }次失效。{ $is_known ->
        [yes] 假定威布尔形状参数为{ $shape }。
       *[no] 假定威布尔形状参数不小于{ $shape }。
    }
method =
    形状参数β已知时，寿命的β次方服从指数分布，因此可由r个失效按卡方分布求得尺度参数的置信限。
    没有失效时，只有置信下限而没有估计值。
symbols = 由此得到η在置信水平γ下的置信下限。求和遍及全部产品的时间。
assumptions =
    寿命服从威布尔分布，且给定的形状参数正确。
    失效数很少时只能发现该参数的严重偏差，置信限也未计入其误差。
