### The Chinese of ../en/process_fit.ftl.

title = 基于退化过程的寿命评估

## Keys and failures

error_needs_wiener = 只有维纳过程可以计入测量误差
    .advice = 请设置`process = "wiener"`，或删除`reading_error`
takes_no_error = 只有维纳过程可以计入测量误差。
repeated_time = 产品{ $unit }在时刻{ $time }有两个测量值，而随机过程在同一时刻只有一个值。
    .advice =
        请检查`unit`列。若每行各是一个试样，请设置`kind = "specimens"`并使用`destructive-fit`。
        若该产品测量了两次，请给出两次的平均值。
starts_failed = 新产品的初始值为{ $start }，已达到或越过失效阈值{ $threshold }。
    .advice = 请将`start`设为新产品的初始值。未设置时，取时刻0测量值的平均值，或取0。

## Checks

starts_differ = 各产品的初始值不同，标准差为{ $spread }，而模型假定所有产品都从其平均值开始。
    .advice =
        因此低分位寿命偏长。若失效是按相对于产品自身初始值的变化量定义的，请使用`transform`；
        否则请将`start`设为新产品最差的初始值，或改用`mixed-paths`。
starts_elsewhere = 模型假定新产品从{ $start }开始，而最初的测量值表明初始值约为{ $seen }。
    .advice =
        各项寿命均依赖于该初始值，且产品首次测量之前的退化未纳入拟合。
        若产品确实从模型假定的值开始，请为每个产品补充时刻0的这一测量值；否则请设置`start`。
lone_readings = 有{ $units }个产品只在时刻0之后测量过一次，而过程模型只能从增量中获取信息。
    .advice = 若这些产品是因退化快而提前退出的，缺少它们会使寿命偏长。请补充各产品在时刻0的测量值。
units_alike = 各产品退化速率的差异未超出随机波动的范围（{ $evidence }）。
units_differ = 各产品退化速率的差异超出随机波动的范围（{ $evidence }）。
    .advice =
        因此低分位寿命偏长，置信区间偏窄，其他检查也可能仅因此而给出警告。
        请删除`unit_variation = false`。
some_ties = { $all }个增量中有{ $tied }个为0，按小于测量分辨力{ $resolution }处理。
coarse = { $all }个增量中有{ $tied }个为0：相对于退化量，测量分辨力{ $resolution }过粗。
    .advice =
        舍入误差因而被当作退化和波动，使寿命偏短。
        请使用`process = "wiener"`并设置`reading_error = true`，或改用`mixed-paths`。

## Sentences

process =
    { $process ->
        [wiener] 维纳过程
        [gamma] 伽马过程
       *[inverse-gaussian] 逆高斯过程
    }
fitted =
    模型为{ $model }，由{ $units }个产品的{ $readings }个测量值拟合得到。
    新产品从{ $start }开始，首次达到{ $threshold }即为失效。

## The method

method =
    对相邻测量值之间的增量建立似然函数，{ $units_differ ->
        [yes] 通过积分消去各产品自身的退化速率后求极大值。
       *[no] 并求其极大值。
    }可靠度为尚未达到失效阈值的概率。
with_error = 时刻0之后的每个测量值各自带有服从正态分布的误差。
symbols = E和V分别为退化量y的增量的均值和方差，v为产品的退化速率。
assumptions =
    互不重叠的时段内的增量相互独立，且时间尺度在末次测量之后仍然成立。{ $units_differ ->
        [yes] 各产品的退化速率服从对数正态分布。
       *[no] 所有产品的退化速率相同。
    }
