### The Chinese of ../en/pseudo_life.ftl.

title = 由退化数据推算寿命

## Failures

no_path = 没有任何产品的测量值能确定{ $form }轨迹：测量值太少，或其弯曲方式与该轨迹不符。
    .advice = 请尝试`path = "auto"`。
too_few_for_auto = 各产品的测量值太少，`auto`无法比较不同的轨迹形式。
    .advice = 请指定`path`。

## Checks. $units is `some_units`.

some_units = { $all }个产品中的{ $some }个（{ $names }）
all_cross = 各拟合轨迹均能达到失效阈值。
no_crossing = { $units }，其拟合轨迹永远不会达到失效阈值。
    .advice =
        这些产品按末次测量时未失效处理，这会低估退化缓慢的产品的寿命。
        请检查`threshold`、`direction`和`path`。
already_failed = { $units }，其拟合轨迹在起点即已越过失效阈值。
    .advice = 这些产品按截至时刻0之后的首次测量已失效处理。请检查`threshold`和`direction`。
no_fit = { $units }无法拟合出退化轨迹。
    .advice = 这些产品仅依据其测量值计为失效或未失效。请尝试较简单的`path`。
missed_crossing = { $units }，其末次测量值已越过失效阈值，而拟合轨迹还远未达到。
    .advice =
        这些产品的寿命被高估：轨迹形式与测量值不符。{ $is_chosen ->
            [yes] 请查看其最后几个测量值，并将越过失效阈值的时间作为寿命数据给出。
           *[no] 请尝试`path = "auto"`。
        }
no_bend = 各产品的残差中没有{ $form }轨迹未能描述的共同弯曲（{ $evidence }）。
shared_bend =
    就全部产品而言，退化{ $speeds_up ->
        [yes] 加快
       *[no] 减慢
    }的程度超出{ $form }轨迹的描述（{ $evidence }）。
    .advice =
        因此，对超出末次测量时刻的寿命，其估计值{ $speeds_up ->
            [yes] 偏长
           *[no] 偏短
        }。{ $is_chosen ->
            [yes] `life-fit`的默认置信限计入了平滑的弯曲，但其估计值未计入。请在图中查看弯曲是否平滑。
           *[no] 设置`path = "auto"`后，`life-fit`的置信限可计入平滑的弯曲。
        }
none_far = 各产品的寿命均未超过其末次测量时间的5倍。
precise_lives = 与寿命的离散程度相比，各寿命自身的误差很小。
noisy_lives = 各寿命自身的误差约占寿命方差的{ $share }，而后续步骤将这些寿命视为精确值。
    .advice =
        这会高估寿命的离散程度，并使其均值产生偏差，均值的置信限因而可能不成立。
        请使用能计入这些误差的`mixed-paths`。
extrapolation = { $units }，其寿命超过末次测量时间的5倍。
    .advice =
        最远的达到末次测量时间的{ $farthest }倍。这类寿命依赖于退化轨迹的形式，
        任何置信限都未计入试验范围之外可能发生的变化。
        请延长试验时间，或用`sensitivity`步骤比较不同形式。

## Sentences

none_crosses = 拟合的{ $form }轨迹均不会越过失效阈值{ $threshold }。
time_to_reach = 沿{ $form }轨迹达到{ $threshold }的时间
paths_cross =
    { $all }个产品中，有{ $some }个的{ $form }拟合轨迹达到失效阈值{ $threshold }，
    所需时间为{ $shortest }至{ $longest }。

## Tables and the figure

paths_that_cross = 达到失效阈值的轨迹数
forms = 轨迹形式（由优到劣）
form = 形式
form_formula = 公式
units = 各产品的退化轨迹与寿命
censoring = 截尾情况
paths = 退化轨迹
paths_caption = 点为测量值，线为拟合轨迹。轨迹与失效阈值相交的时刻即为该产品的寿命。
units_drawn = { $all }个产品中仅绘出{ $drawn }个。
series = { $header } = { $value }
only_series = 测量值与拟合轨迹

## The method

method =
    在测量值自身的尺度上用最小二乘法拟合各产品的退化轨迹，轨迹达到失效阈值的时刻即为其伪寿命。
    置信限由拟合的协方差按t分布求得。
allows_for_forms = 置信区间经过加宽，使其对测量值未能排除的每种轨迹形式均成立，其中的弯曲由全部产品共同拟合。
symbols = y为时间t的退化量，每个产品有各自的参数。
assumptions = 轨迹形式在末次测量之后仍然成立，且测量误差相互独立。后续步骤将各伪寿命视为精确值。
