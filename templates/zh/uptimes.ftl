### The Chinese of ../en/uptimes.ftl.

title = 由告警日志得到的正常工作时间

## Keys

empty_window = 观测时段为空：`to`必须晚于`from`
default_window = `from`和`to`默认分别取首次和最后一次告警的开始时间
small_fleet = 日志中有{ $units }个产品，多于`fleet`
    .advice = 请计入所有产品，无论有无告警
fleet_of_groups = 各组有各自的产品，若只给出一个`fleet`，每组都会按全部在役产品计算
    .advice = 请给出各组的产品数：`fleet = {"{"} { $groups } {"}"}`
size_of_group = "{ $group }" = …
group_without_size = `fleet`未给出组“{ $group }”的产品数
    .advice = 请补充
size_without_group = 日志中没有组“{ $group }”
    .advice = 请检查拼写；没有任何告警的组不会出现在日志中，对其请使用`weibayes`
no_groups = `fleet`按组给出了产品数，但日志没有分组
    .advice = 请只给出一个数，或在数据源中添加`by`
no_duration_kept = `max_duration`小于`min_duration`，所有告警都会被剔除
    .advice = 请更正其中之一

## Checks

no_long_outage = 没有持续时间超过观测时段四分之一的告警。
long_outage = 有{ $units }个产品的单次告警持续时间超过观测时段的四分之一，最长达{ $longest }。
    .advice =
        若该告警只是无人复位，则会掩盖其后的故障并拉低可用度。请查看中断时间最长的产品，
        并设置小于此类告警持续时间的`max_duration`将其剔除。
units_alike = 各产品的中断频率未见差异（{ $evidence }）。
units_differ = 各产品中断频率的差异超出随机波动的范围（{ $evidence }），其中{ $worst }最为突出。
    .advice =
        由这些正常工作时间建立的模型描述的是在役产品的整体，不代表任何单个产品。{ $is_allowed_for ->
            [yes] 其默认置信限已计入这些差异。
           *[no] 除非删除`unit_variation`，否则其置信区间偏窄。
        }请用`where`或`by`对不同类的产品分别拟合。
lost_units = 文件中有{ $units }个产品没有任何所选的告警，因而未被计入。
    .advice = 因此可用度偏低。请设置`fleet = { $all }`，或将其设为在役产品的总数。
no_lengths =
    日志中既没有`end`也没有`duration`，因此无法给出可用度和修复时间，
    且每段正常工作时间都包含其前一次维修的时间。
no_bounds =
    修复时间的置信限需要至少两次维修。可用度的置信限{ $interval ->
        [student] 需要至少两个产品且有中断时间。
       *[auto] 同样如此，或者需要至少两个产品且有中断时间。
    }

## Sentences

gave =
    { $from }至{ $to }期间，{ $units }个产品共有{ $ended }段正常工作时间以中断结束，
    另有{ $running }段仍在持续。
availability = 可用度
mtbf = 平均故障间隔时间（MTBF）
mttr = 平均修复时间（MTTR）
mttr_alone = MTTR
only_logged_units = 只计入日志中出现的产品；设置`fleet`可补入从未告警的产品。
dropped_time = 被剔除的告警共持续{ $time }，计为正常工作时间。

## Tables

fates = 告警的处理情况
fate = 处理结果
alarms = 告警数
kept = 保留
merged = 并入其他告警
too_short = 过短
too_long = 过长
outside = 在观测时段之外
worst_units = 中断时间最长的产品
outages = 中断次数
downtime = 中断时间
uptimes = 正常工作时间
begins = 开始时间
length = 时长
ends_in = 结束状态
ended = 中断
running = 仍在工作

## The timeline

timeline = 中断时间最长的产品的时间线
timeline_caption = 每个横条为一次中断，每段空隙为一段正常工作时间。
time_since = 自{ $date }起的时间
time_into_window = 自观测时段起点起的时间
outage = 中断

## The method

method =
    对每个产品的告警进行筛选并合并为中断。正常工作时间自一次中断结束起至下一次中断开始止，
    若观测时段先行结束则为截尾。MTBF的置信限按泊松计数求得，并针对产品间差异和告警成簇出现的情形加宽。
    MTTR的置信限由中断时长的波动求得，可用度的置信限由其在产品间的波动求得。{ $interval ->
        [student] 两者均未计入少数耗时很长的维修，因此可能偏于乐观。
       *[auto] 两者均已计入少数耗时很长的维修。
    }
symbols =
    A为n个产品在长度为W的观测时段内的可用度，r为该时段起点之后开始的中断次数，D为总中断时间。
    MTTR为该时段内开始且已结束的中断的平均时长。
assumptions = 每个产品在整个观测时段内均在役，每次中断均有记录，且产品修复如新。
mtbf_rests_on = MTBF依据的是{ $time }工作时间内的{ $outages }次中断。恰在观测时段起点开始的中断不计入其中。
