### The Chinese of ../en/destructive_fit.ftl.

title = 基于破坏性试验的寿命评估

## Keys and failures

retention_falls = `retention`只适用于逐渐下降的性能
    .advice = 对于逐渐上升的性能，请给出`threshold`
nothing_to_retain = { $form }轨迹在时刻0没有可作为保持率基准的值
    .advice = 请选用`linear`、`exponential`、`offset-power`或`sigmoid`，或给出`threshold`
not_positive = 最早的测量值不大于0，无法作为保持率的基准。
    .advice = 请用`threshold`代替`retention`。
no_direction = 失效阈值等于最早测量值的平均值，无法确定趋向失效的方向。
    .advice = 请检查`threshold`，并设置`direction`。

## Checks

means_fit = 各批次的均值与模型相符（{ $evidence }）。
means_misfit = 各批次的均值偏离模型的程度超出批内波动所能解释的范围（{ $evidence }）。
    .advice =
        因此置信区间偏窄。若`path-form`或`one-mechanism`给出警告，请先予以解决。
        若各批次是分别制备、老化或测试的，请设置`batch_effect = true`。

## Sentences

path = { $form }轨迹
fitted =
    模型为{ $model }，由{ $batches }个批次的{ $specimens }个试样拟合得到{ $censored ->
        [0] 。
       *[other] ，其中{ $censored }个测量值为删失值。
    }
by_threshold = 试样的性能越过{ $threshold }即为失效。
logarithm = { $value }（其对数为{ $logarithm }）
by_retention = 试样的性能低于时刻0拟合值的{ $share }即为失效，相应的失效阈值为{ $threshold }。

## The method

method =
    对全部试样（含删失试样）建立似然函数，{ $has_batches ->
        [yes] 通过积分消去各批次自身的效应后求极大值。
       *[no] 并求其极大值。
    }可靠度为处于失效阈值合格一侧的试样所占的比例。
symbols =
    { $has_batches ->
        [yes] y为试样在时间t的测量值，批次的δ与试样的ε均服从标准正态分布。
       *[no] y为试样在时间t的测量值，ε服从标准正态分布。
    }
assumptions =
    轨迹形式在末次测量之后仍然成立。试样间的波动服从正态分布，其大小不随老化时间变化，
    且全部来自试样本身而非量具。{ $has_batches ->
        [yes] 批次间的波动亦然。
       *[no] { "" }
    }
