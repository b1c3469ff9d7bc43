### The Chinese of ../en/stress.ftl.

quantity =
    { $law ->
        [coffin-manson] 温变幅度
        [peck] 湿度
       *[other] { $has_degrees ->
            [yes] 温度
           *[no] 应力
        }
    }
axis =
    { $kind ->
        [temperature] 温度（{ $unit }）
        [swing] 温变幅度（{ $unit }）
       *[other] { $stress }（{ $unit }）
    }
in_unit = { $value }{ "\u00a0" }{ $unit }
swing = { $value }温变幅度
off = 停用状态
in_column = { $column }={ $value }
symbol =
    { $is_thermal ->
        [yes] { $symbol }为{ $stress }，单位为K。
       *[no] { $symbol }为{ $stress }。
    }
in_electronvolts = { $digits }{ "\u00a0" }eV
constant =
    { $law ->
        [arrhenius] 激活能（eV）
        [eyring] 激活能（eV）
        [peck] { $stress }的Peck指数
        [coffin-manson] { $stress }的Coffin-Manson指数
        [inverse-power] { $stress }的幂指数
       *[exponential] { $stress }的系数
    }

## The conditions of use, as they stand after "at"

at_use = 在{ $stress }下
phase = { $stress }（{ $share }）
mix = { $phases }的组合应力
whole_mission = 任务剖面的组合应力

## What follows a length of time

on_test = 在{ $stress }下
on_schedule = 按应力剖面
in_service = （在{ $stress }下使用）

## The entries of `stress`. $constant is the trade's word for the number that a law has.

needs_stress = 没有`stress`时`{ $key }`没有意义
    .advice = 添加`stress`，并给出各应力的加速模型
needs_unit = 该加速模型需要温度的单位`unit`
    .advice = 添加`unit = "C"`、`"K"`或`"F"`；该单位适用于此应力的所有取值
needs_use = 该应力需要`use`
    .advice = 添加使用条件下的应力（结果在该应力下给出），或为该步骤给出`mission`
needs_source = 未说明该应力在试验中的量值
    .advice =
        { $has_data ->
            [yes] 用`column`指明其所在的列；若所有产品的应力相同，则添加`test`
           *[no] 添加`test`，即整个试验的应力
        }
needs_constant =
    { $estimates ->
        [yes] 仅有一个`test`应力，无法反映其对寿命的影响
       *[no] 该方法不估计应力对寿命的影响
    }
    .advice =
        添加已知的{ $constant ->
            [activation-energy] `activation_energy`（单位为eV）
            [exponent] `exponent`
           *[coefficient] `coefficient`
        }，或用`life-fit`由多个应力水平估计
wrong_constant = 加速模型`"{ $law }"`没有`{ $key }`
    .advice =
        改写为{ $constant ->
            [activation-energy] `activation_energy`
            [exponent] `exponent`
           *[coefficient] `coefficient`
        }，或另选`law`
stated_twice = `coefficient`与该条目中已给定的内容重复
    .advice = 将其删除
energy_too_high = 没有任何失效机理的激活能高达{ $energy }{ "\u00a0" }eV
    .advice = 若该值的单位为kJ/mol，应写成`activation_energy = { $converted }`
impossible_key = `{ $key }`不能为{ $value }
impossible_value = 列`{ $column }`中含有应力值{ $value }
no_column = `{ $source }`没有列`{ $column }`
column_differs = 列`{ $column }`中含有应力值{ $value }，与`test`不符
    .advice = 删除`test`，使各产品采用各自的应力
above_absolute_zero = 温度必须高于绝对零度；检查`unit`
above_zero = 逆幂律要求应力大于0
other_unit =
    { $is_percent ->
        [yes] `{ $column }`列的单元格为百分数，按小数读取
       *[no] `{ $column }`列的单元格以“{ $written }”结尾，与此处的`unit`不符
    }
    .advice =
        { $is_percent ->
            [yes] 删除`unit`，并以小数给出`use`
           *[no] 按单元格所用的单位给出`unit`和`use`
        }
repeated_stress = 前面已有条目是同一应力，两个加速因子将会相乘
    .advice = 只保留一个；若有两种失效机理，应各设一个步骤，再用`system`组合
use_in_percent =
    `{ $column }`中为百分数，按小数读取，而{ $is_mission ->
        [yes] 任务剖面中的取值
       *[no] `use`
    }为{ $value }
    .advice =
        若要表示{ $value }%，应写成{ $is_mission ->
            [yes] { $fraction }
           *[no] `use = { $fraction }`
        }

## The keys of schedules and missions

no_such_stress = 没有任何应力的`column`为`{ $key }`
name_the_stresses = 为`stress`的每个条目给出`column`，并在此处使用这些名称
lacks_stress = 该条目缺少应力`{ $key }`
    .advice = 添加该应力，即使其值与前面相同
phase_lacks_stress = 该任务阶段缺少应力`{ $key }`
    .advice = 添加该应力；若产品在该阶段不老化，则写`off = true`
off_with_stress = 产品在设为`off`的任务阶段不老化，因此该阶段不能给出应力
    .advice = 若产品在该应力下仍会老化，则删除`off`，否则删除该应力
not_scheduled = 应力剖面缺少应力`{ $column }`
    .advice = 在每个阶段中添加该应力；若其始终不变，则为其给出`test`
test_and_schedule = 该应力同时具有`test`和应力剖面
    .advice = 删除`test`，或将该应力从`schedule`中删除
empty_schedule = 该应力剖面未给出任何应力
    .advice = 在每个阶段中添加各应力，名称取其`column`的值
late_start = 应力剖面必须从0开始，而该剖面从{ $from }开始
    .advice = 添加一个`from = 0`的阶段；`from`是阶段的开始时刻，而非持续时间
out_of_order = 该阶段从{ $from }开始，不晚于{ $before }
    .advice = 按时间顺序排列各阶段；`from`是阶段的开始时刻，而非持续时间
endless_ramp = 最后一个阶段没有序进的终点
    .advice = 添加一个阶段，给出序进结束时的时间和应力
never_loaded = 某一应力始终为0，按其幂律，产品永远不会老化
    .advice = 给出实际施加的载荷，或剔除未加载的产品
needs_schedule_by = 未说明各产品经历的是哪一个应力剖面
    .advice = 添加`schedule_by`，即剖面名称所在列的表头
needs_named_schedules = `schedule_by`要求各应力剖面具有名称
    .advice = 将各剖面写成`schedule.NAME = […]`，或删除`schedule_by`
one_schedule_only = 没有`data`时只能有一个应力剖面
    .advice = 写成`schedule = […]`
unknown_schedule = { $cell }不是任何应力剖面的名称
schedule_of_derived_lives = 应力剖面需要在该剖面下实际观测到的寿命数据，而这些数据是由某个步骤推算的
    .advice = 在寿命数据源中给出各产品失效时的试验时间
use_and_mission = 同一应力不能既有`use`又出现在`mission`中
    .advice = 对任务剖面中已给出的各应力，删除其`use`
not_in_mission = 该应力没有`use`，也无法确定它对应任务剖面中的哪个应力
shares_do_not_sum = 任务剖面中各比例之和为{ $total }，不等于1
    .advice = 给出各阶段占总时间的比例；对于产品不老化的时间，添加一个`off = true`的阶段

## Failures and checks

no_numbers = 数据的`{ $column }`列中没有数值。
absurd_acceleration = 按给定的{ $stress }加速模型，加速因子超过{ $digits }位数。
    .advice = 检查其系数、`unit`，以及试验应力和使用应力。
heat_lengthens_life =
    { $is_known ->
        [yes] 假定
       *[no] 拟合
    }的寿命随`{ $column }`升高而延长，因此激活能为负。
    .advice =
        检查{ $is_known ->
            [yes] 正负号
           *[no] 该列数据
        }，并核实该失效是否确由高温引起。
load_lengthens_life = 拟合的寿命随`{ $column }`升高而延长，因此幂指数为负。
    .advice = 检查该列数据，并核实失效是否确由该应力引起。
stated_load_lengthens_life = 假定的寿命随`{ $column }`升高而延长。
    .advice = 若寿命与应力的{ $size }次方成反比，应写成`exponent = { $size }`。
within_reach = 使用条件与试验应力范围的距离不超过该范围跨度的三倍。
plausible = 各应力的取值就其单位而言是合理的。
far_from_test =
    `{ $column }`的试验范围为{ $lowest }至{ $highest }，使用条件下为{ $value }，
    超出试验范围的距离达该范围跨度的{ $spans }倍。
    .advice =
        结果对加速模型的依赖远大于对试验的依赖，且置信限未计入模型选错的影响。
        核实`use`与该列的单位是否一致，并在更接近使用条件的水平下试验。
two_scales =
    `{ $column }`的试验范围为{ $lowest }至{ $highest }，使用条件下为{ $value }，
    疑似一个是百分数而另一个是小数。
    .advice = 使用条件下的寿命可能有多个数量级的偏差。两者应采用同一种表示方式。
too_cold_for_kelvin = `{ $column }`按开尔文计，最低达{ $coldest }{ "\u00a0" }K。
    .advice =
        除非产品在−73 °C以下工作，否则加速因子有很大偏差。若该列或`use`为摄氏度，
        应将两者均以摄氏度给出，并写明`unit = "C"`。
too_hot_for_celsius = `{ $column }`按摄氏度计，而使用条件下为{ $value }，疑似开尔文温度。
    .advice =
        除非产品确在如此高温下工作，否则加速因子有很大偏差。
        该应力的所有取值应采用同一`unit`；若为开尔文，应写明`unit = "K"`。
test_too_hot_for_celsius =
    `{ $column }`按摄氏度计，而试验温度为{ $highest }，疑似以开尔文表示的试验箱温度。
    .advice =
        除非试验温度确实如此之高，否则加速因子被严重高估。试验温度与使用温度应采用同一`unit`。
tiny_energy = 给定加速模型的激活能仅为{ $energy }{ "\u00a0" }eV，温度几乎不起作用。
    .advice = `coefficient`的单位是开尔文。若单位为eV，应写成`activation_energy`。
high_energy = 给定的激活能{ $energy }{ "\u00a0" }eV远高于任何常见失效机理的激活能。
    .advice = 常见机理的激活能约为0.3 eV至1.5 eV。使用条件下的寿命可能被严重高估。
too_humid = `{ $column }`是相对湿度，而其最大值达{ $highest }。
    .advice = 相对湿度不可能超过100%。检查这些数值。
law_fits =
    { $is_known ->
        [yes] 失效数据与假定的加速因子不矛盾（{ $evidence }）。
       *[no] 各应力水平符合加速模型（{ $evidence }）。
    }
law_misfits =
    { $is_known ->
        [yes] 失效数据与假定的加速因子相矛盾（{ $evidence }）。
       *[no] 各应力水平不符合加速模型（{ $evidence }）。
    }
    .advice =
        { $is_known ->
            [yes] 使用条件下的结果依赖于该假定。可删除给定值，用`life-fit`由这些数据估计。
           *[no] 用该模型外推到使用条件并不可靠。尝试其他`law`，或剔除最高的应力水平。
        }
failures_at_steps = 有{ $failures }个失效恰好位于应力步进的时刻，按由新应力引起计。
    .advice =
        若这些失效是在步进之前的检测中发现的，则加速因子和使用条件下的寿命均被高估。
        应使用`lower`和`upper`将其分别记为两次检测之间的失效。
column_contradicts_schedule =
    有{ $rows }行数据的`{ $column }`既不等于应力剖面在该产品所记时刻的值，也不等于其起始值。
    .advice =
        结果以应力剖面为准。核实各`from`是否为阶段的开始时刻，时间是否从试验开始时计起，
        以及应力不同的产品是否有各自的应力剖面。
failures_after_ramp = 所有失效均发生在序进结束之后、应力保持不变期间。
    .advice =
        若数据记录的是击穿时的应力，则结果有很大偏差。应给出从序进开始计起的时间，
        即应力增量除以序进速率。若序进只是长时间恒定应力之前的过渡，则没有问题。

## Known acceleration

assumed =
    该结果基于如下假定：{ $law ->
        [arrhenius] 激活能为{ $value }
        [eyring] 激活能为{ $value }
        [peck] { $stress }的Peck指数为{ $value }
        [coffin-manson] { $stress }的Coffin-Manson指数为{ $value }
        [inverse-power] { $stress }的幂指数为{ $value }
       *[exponential] { $stress }的系数为{ $value }
    }。
a_tenth_would =
    { $is_rate ->
        [yes] 若该值减小十分之一（取{ $value }），{ $quantity }至多为{ $less }；
            若增大十分之一，则至多为{ $more }；按原假定值则至多为{ $stated }。
       *[no] 若该值减小十分之一（取{ $value }），{ $quantity }至少为{ $less }；
            若增大十分之一，则至少为{ $more }；按原假定值则至少为{ $stated }。
    }
ages_faster = 产品在{ $test }下试验时的老化速度是在{ $at_use }下使用时的{ $times }倍。
assumed_table = 假定值增减十分之一的影响
assumption = 假定
assumed_value = 取值
known_assumptions = 给定的加速因子正确；置信限未计入其误差。

## Levels and schedules

levels = 应力水平
level = 水平
acceleration = 加速因子
schedule = 应力剖面
stages = 试验阶段
from = 开始
to = 结束
stage =
    { $is_ramp ->
        [yes] 序进至{ $stress }
       *[no] { $stress }
    }
schedule_figure = { $stress }剖面
schedule_caption =
    试验过程中的应力{ $has_data ->
        [yes] ，各产品标在其{ $is_inspected ->
            [yes] 被发现失效
           *[no] 失效
        }或退出试验的时刻。
       *[no] 。
    }
schedules_drawn = { $all }个应力剖面中仅绘出{ $drawn }个。
units_at = { $units }个产品：{ $time }，{ $stress }
schedule_assumptions =
    损伤沿应力剖面累积（累积损伤模型）：剩余寿命取决于已消耗的寿命，与应力的先后顺序无关，
    且应力变化本身不造成损伤。

## Missions

mission = 任务剖面
phase_heading = 任务阶段
named_phase = { $name }：{ $stress }
time_share = 时间占比
damage_share = 损伤占比
speed = 老化速度与任务平均值之比
most_damage = 处于{ $stress }下的时间占{ $share }，造成的损伤占{ $damage }。
mission_assumptions = 任务剖面的各阶段在寿命期内多次交替。
mission_time = 寿命和失效率均按所有阶段的总时间计。
