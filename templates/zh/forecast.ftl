### The Chinese of ../en/forecast.ftl.

title = 失效数预测

## Keys

not_ascending = `at`中的每个时间都必须晚于前一个
    .advice = 请按升序列出各时段的终点，均以距今时间表示
no_units = 预测需要有可能失效的产品
    .advice = 请将在役产品的寿命数据指定为`data`，或列出`shipments`
column_needs_data = `column`指定的是`data`中的列，但没有`data`
    .advice = 请删除`column`
too_many_lives = 预测跨度为中位寿命或保修期的{ $lives }倍，而考虑更换时最多只能计算到{ $most }倍。
    .advice =
        请检查`at`、`warranty`和模型的时间单位。若无误，请缩短预测时间：
        经过如此多个寿命周期后，失效发生的速率已不再变化。

## Checks

past_agrees =
    数据中有{ $observed }次失效，模型的期望值为{ $expected }，
    其差异可由随机波动和模型误差解释（{ $evidence }）。
past_differs = 数据中有{ $observed }次失效，而模型的期望值为{ $expected }（{ $evidence }）。
    .advice =
        该模型不适用于这些产品，预测值很可能{ $are_more ->
            [yes] 偏低。
           *[no] 偏高，除非数据遗漏了部分失效。
        }请用这些数据拟合模型。
batches_alike = 考虑役龄后，各批次的失效情况一致（{ $evidence }）。
batches_differ =
    批次间的差异超出随机波动的范围（{ $evidence }）。最差的批次是“{ $batch }”，
    有{ $observed }次失效，而模型的期望值为{ $expected }。
    .advice =
        预测对所有批次采用同一模型，因此区间偏窄，且新交付的产品可能与在役产品不同。
        请用`where`和`exclude`将不良批次与其余批次分开拟合和预测。
counts_from_now = “{ $model }”的时间自产品的当前状态起算，而非自全新状态起算。
    .advice =
        `data`中的役龄会叠加在该状态之上，因此役龄可能被重复计算。
        请用`remaining-life`所依据的模型进行预测：预测本身会考虑各产品的役龄。
late_shipments = 各次交付均晚于`at`中的最后一个时间，因此均未计入。
    .advice = 每次交付应写作`[距今时间, 产品数]`。
other_modes = 数据中有{ $failures }次失效属于模型未包含的失效模式。
    .advice =
        预测只针对模型所含的失效模式，相当于假定没有产品因其他模式而失效。若要全部计入，
        请用包含所有失效模式的`system`，或用未设置`mode`的拟合进行预测。
stressed_units = 这些产品是按各自的应力拟合的，而预测假定它们均处于{ $stress }下。
    .advice =
        对于老化比这更快或更慢的产品，预测有误。请每次只预测同一应力下的产品（在数据源中设置`where`），
        并使用`use`为该应力的拟合。
none_at_risk = 没有处于风险中的产品，因此不会发生失效。
    .advice =
        处于风险中的产品包括`data`中未失效且役龄小于`warranty`（如有）的产品，
        以及`shipments`中早于`at`最后一个时间交付的产品。请检查产品状态和时间单位。
outlived = 产品的最大役龄为{ $age }，而按该模型只有{ $share }的产品能达到这一役龄。
    .advice = 该模型不适用于这些产品，预测值很可能偏高。请检查时间单位，并确认模型的时间自全新状态起算。
late_entry = 该模型针对役龄已达到{ $age }的产品，而这些产品中有一部分尚未达到。
    .advice = 预测遗漏了它们在该役龄之前的失效。请使用自全新状态起算的模型，如`life-fit`。
within_the_data = 预测的大部分位于数据已覆盖的役龄范围内（至{ $age }）。
extrapolated = 期望失效数中有{ $share }发生在数据的最大役龄{ $age }之后。
    .advice =
        这部分依赖于分布的形式，且区间未计入尚未显现的失效模式。
        请在拟合的`distribution`中列出多个分布族，并在获得新数据后重新预测。
no_bounds = 模型没有置信限，因此预测没有上下限，也不给出备件数量。
    .advice = 请使用带置信限的模型。
no_curve = 在产品将要达到的部分役龄处，模型无法给出可靠度。
    .advice = 请使用在数据范围之外仍然成立的模型（如`life-fit`），或缩短`at`。
unbounded = 在产品将要达到的部分役龄处，模型无法给出可靠度的置信限。
    .advice = 相应时段没有上限，也不给出备件数量。请查看模型自身的警告。
stated = 模型是直接给定的，因此上下限只计入随机波动，平均失效数没有置信限。
bound_only = 模型只给出寿命的置信下限，因此失效数只有上限。
bound_from_new = 模型给出的是自全新状态起算的可靠度的置信限，而非迄今未失效产品的可靠度的置信限。
    .advice =
        上限和备件数量计入了各产品自全新状态以来的全部风险，可能严重偏高。
        请直接用拟合本身进行预测，而不要用其置信下限曲线。

## Sentences

failures_within =
    { $has_warranty ->
        [yes] 今后{ $time }内保修期内的预计失效数
       *[no] 今后{ $time }内的预计失效数
    }
their_cost = 这些失效的预计费用（每次{ $each }）
stock = 储备{ $spares }个备件，有{ $confidence }的概率可满足{ $time }内的需求。
mean_number = 平均失效数（仅计模型误差，不计随机波动）
units =
    现有{ $survivors }个在役产品{ $has_shipments ->
        [yes] ，另有{ $shipped }个将要交付。
       *[no] 。
    }
warranty = 只计入役龄在{ $age }以内的失效，在役产品中有{ $units }个尚未达到该役龄。
not_replaced = 失效产品不予更换。
replaced = 每个失效产品均以新产品更换。
replaced_under_warranty = 每个在保修期内失效的产品均以新产品更换，新产品的保修期重新起算。
all_in_use = 假定每个产品过去和今后均在{ $stress }下老化。
so_far = 迄今失效数为{ $observed }，模型的期望值为{ $expected }。

## Tables

failures_by = { $time }内的失效数
periods = 今后的失效数及其预测范围（{ $interval }）
each_period = 各时段的失效数及其预测范围（{ $interval }）
period_ends = 时段终点
from_now = 距今时间
in_period = 时段内失效数
in_all = 累计失效数
spares = 备件数
cost = 费用
most_at_risk =
    { $time }内风险最高者，{ $by_record ->
        [yes] 按役龄、数量和自身失效记录排序
       *[no] 仅按役龄和数量排序
    }（共{ $all }项，列出{ $shown }项）
at_own_rate = 按自身失效率计
failed_so_far = 迄今失效数
expected_so_far = 迄今期望失效数
age_now = 当前役龄
chance = 失效概率
expected_failures = 期望失效数

## Figures

expected = 期望值
of_count = 失效数，{ $interval }
of_mean = 均值，{ $interval }
cumulative = 今后的失效数
cumulative_caption =
    { $has_model_error ->
        [yes] 失效数应落在外侧带状区域内。内侧区域只反映模型误差，增加数据可使其变窄。
       *[no] 失效数应落在带状区域内，该区域只计入随机波动。
    }
by_period = 各时段的失效数
by_period_caption = 各时段的带状区域只对该时段成立。多个时段的上下限相加，并不等于其总数的上下限。
past = 迄今失效数的观测值与期望值
past_caption = 点偏离曲线之处，即模型对这些产品判断有误的役龄。在很少有产品达到的役龄处，曲线趋于平缓。
up_to_age = 截至该役龄的失效数
by_age = 截至{ $age }：观测值{ $observed }，期望值{ $expected }

## The method

method =
    各产品按模型在其役龄下给出的概率发生失效。{ $is_stated ->
        [yes] 上下限取失效数的分位数。
       *[no] 上下限取失效数的分位数；若模型提供参数抽样，则综合其{ $draws }次抽样求得，
            因此同时计入了随机波动和模型误差。
    }
by_renewal = 更换件的失效数由更新方程求得。
symbols = N为时间h内的平均失效数；求和遍及各产品，a为其役龄。
assumptions =
    各产品的失效相互独立，役龄与日历时间同步增长，且产品持续服役。每次失效均立即上报。
    尚待交付的产品与建模所用的产品同类。
