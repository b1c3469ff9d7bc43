### The Chinese of ../en/remaining_life.ftl.

title = 剩余寿命

## Keys and failures

needs_data = `{ $key }`用于依据测量值的预测，而本步骤给出的是`age`
cannot_follow = “{ $model }”无法跟踪单个产品的测量值：只有`mixed-paths`和`process-fit`可以。
    .advice = 请指定此类步骤，且不带`.lower`。对于其他模型，请用产品的`age`代替`data`。
no_draws = “{ $model }”没有置信限，因此无法计入其误差。
    .advice = 请删除其`interval`，或在本步骤中设置`fit_error = "ignore"`。
age_out_of_reach =
    { $is_unknown ->
        [yes] “{ $model }”无法给出使用时间为{ $age }时的可靠度。
       *[no] 按“{ $model }”，没有产品的使用时间能达到{ $age }。
    }
    .advice = 请检查`age`及其单位。若无误，则该模型不适用于此产品。
unusable_stress =
    无法确定产品迄今所受的应力：数据中缺少`{ $column }`，或该列在同一产品内发生变化，
    或含有其加速模型不允许的值。
    .advice = 对模型中的每种应力，请为每个产品给出一个数值。若完全没有此类列，则认为产品一直处于使用条件下。
all_ruled_out = 按该模型，不可能出现这些测量值。
    .advice =
        请检查测量值是否与模型处于同一尺度、采用相同的`transform`。
        若测量值出现反向变化或时刻重复（伽马过程和逆高斯过程均不允许），
        请按`process = "wiener"`和`reading_error = true`拟合。

## Checks. $units is `some_units`.

some_units = { $some }个产品（{ $names }）
alike = 测量值与模型的总体相符。
taken_as_exact = 模型被视为精确，因此只有剩余寿命的范围带有上下限。
unlike = { $units }的测量值与模型的总体不符。
    .advice =
        预测会使产品向该总体靠拢，因此对退化较快的产品，预测的寿命偏长。
        请检查测量值的`transform`和应力。若无误，请用此类产品自身的测量值拟合模型。
ruled_out = { $units }没有预测结果：按该模型，不可能出现其测量值。
    .advice =
        请核查这些测量值。若出现反向变化或时刻重复（伽马过程和逆高斯过程均不允许），
        请按`process = "wiener"`和`reading_error = true`拟合。
already_failed = { $units }截至末次测量已达到失效阈值，没有剩余寿命。
may_never_fail = { $units }的剩余寿命没有上限：可能永远不会达到失效阈值。
    .advice = 请以下限为依据。增加测量值可缩小该范围。
far_ahead = { $units }的寿命终点超过迄今最长测量时间的5倍。
    .advice = 该结果依赖于退化轨迹的形式。请在获得新的测量值后重新预测。
taken_as_in_use = { $units }的测量值取自试验本身的数据表，却被视为在使用条件下测得。
    .advice =
        若这些值是在加速应力下测得的，则预测有误。请在数据中增加一列，给出各产品所受的恒定应力，
        列名与模型的`column`相同。
starts_late = { $units }在首次测量之前的退化未计入预测。
    .advice =
        过程模型从测量值之间的增量获知产品的退化速率，因此退化快的产品所得寿命偏长。
        请补充其在时刻0的测量值。
other_transform = 模型的测量值{ $of_model }，而这些测量值{ $of_units }。
    .advice = 除非二者实际上仍处于同一尺度，否则预测有误。请对二者采用相同的设置。
transformed = 设置了`transform = "{ $transform }"`
untransformed = 未设置`transform`
rare_age = 按该模型，全部产品中只有{ $share }能达到这一使用时间。
    .advice = 此后的结果位于模型的远端尾部，受模型形式的影响大于受数据的影响。请检查`age`，并比较其他形式。

## Sentences

from_age = 自使用时间{ $age }起
from_now = 按剩余寿命计（自末次测量起）
counts_from_age = 此处所有时间均自使用时间{ $age }起算，且针对届时仍正常工作的产品。
reaching = 按该模型，全部产品中有{ $share }能达到这一使用时间。
most_urgent = { $units }个产品中，产品{ $unit }最为紧迫。
its_life = 经过{ $time }后，产品{ $unit }的预计（中位）剩余寿命{ $in_use }
conditions =
    { $has_own ->
        [yes] 测量值是在数据所列的应力下测得的，预测则针对在{ $stress }下使用的情形。
       *[no] 测量值视为在使用条件（{ $stress }）下测得，预测也针对该条件。
    }

## Tables

units =
    { $are_several ->
        [yes] 各产品（按紧迫程度排序）
       *[no] 产品状况
    }
last_read = 末次测量时间
level = 当前水平
stress_so_far = 迄今所受应力
answers = 结果（自末次测量起算）
time_left = 可靠度为{ $reliability }的剩余寿命

## Figures

forecast = 预测
forecast_figure = 产品{ $unit }：测量值与预测
forecast_caption = 产品的真实信号首次达到失效阈值时即失效。
ranking = 最紧迫的产品
ranking_caption = 横条表示产品实际剩余寿命所在的范围，最长绘至其中位数的3倍。

## The method

method =
    依据各产品的测量值更新其自身的参数。剩余寿命的范围是预测区间：
    既计入对该产品尚不了解的部分，也计入其未来的随机性。{ $is_included ->
        [yes] 该范围已对拟合未能排除的各模型取平均，其他结果的置信限则反映这些模型之间的差异。
       *[no] 拟合的模型被视为精确，因此建模所用产品较少时，该范围偏窄。
    }
symbols = T为在已知测量值y的条件下，产品达到失效阈值所需的时间。
assumptions = 该产品与建模所用的产品同类，且今后在使用条件下工作。
age_method = 在能达到该使用时间的产品中计算模型的可靠度。置信限由模型自身的抽样得到。
age_symbols = R₀为模型自全新状态起算的可靠度，a为已使用时间。
age_assumptions = 除仍能正常工作外，没有该产品的其他信息。
