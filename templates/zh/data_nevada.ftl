### The Chinese of ../en/data_nevada.ftl.

summary =
    按{ $by_age ->
        [yes] 役龄
       *[no] 日历
    }排列的内华达表：发货{ $shipped }个，在至多{ $periods }期内退回{ $returned }个，{ $is_exact ->
        [yes] 均按所在期的期末计
       *[no] 均按所在期内的某一时刻计
    }
totals_column = { $header }（合计）
other_column = { $header }（不是某一期）

no_batches = { $file }的发货数列之前没有批次列
    .advice = 第一列须给出各批次的名称，如所在月份
no_periods = { $file }没有记录退回数的列
    .advice = 每期须各占一列，位于发货数右侧
too_many_returns = { $cell }少于该批次退回的产品数
    .advice = 每个单元格须为一期的退回数，不能是累计数或其他单元格之和
before_shipment = { $cell }所在的期早于该批次的第一期
    .advice =
        按日历排列时，第一批的退回数从第一列开始，第二批从第二列开始，依此类推，每期一行；
        若各列表示役龄，请设置`returns_by = "age"`
starts_late = 该行从{ $cell }开始，一直延续到最后一列，与按日历排列的表相同
    .advice =
        若各列是日历上的各期，请设置`returns_by = "calendar"`；若各列表示役龄，
        请在此前的单元格中填0
uneven = { $file }：“{ $name }”与前一期不衔接
    .advice = 请从最早的一期开始排列；没有发货或退回的期也应有相应的行或列，并填0
other_start = { $file }：第一批与第一列的时间间隔与其他工作表不同
    .advice = 请在每个工作表中为每期设一行，没有发货的期，发货数填0

## Labels that are at odds with the places of the cells

no_period = `{ $header }`列的表头与各期的写法不同，该列未被读取。
    .advice = 若该列是某一期的退回数，请按各期的写法填写表头；否则可将其删除。
dated_ages = `{ $header }`列的表头是日期，但已按役龄读取。
    .advice =
        若各列是日历上的各期，则役龄有误：请设置`returns_by = "calendar"`，
        并使每期的发货各占一行。
skipping_age = 役龄`{ $header }`并非前一役龄加1，但已按加1读取。
    .advice =
        每列按一个`time_unit`计。若一列跨越多个时间单位，请为研究文件设置相应长度的单位，
        如`time_unit = "quarters"`。
odd_start = 第一批为{ $batch }，但其第一期被取为`{ $header }`。
    .advice = 这样役龄就有误。请使各列从第一批的第一期开始；如有更早的期，请各补一行，发货数填0。
empty_period = 最后一列`{ $header }`为空，被计为没有退回的一期。
    .advice = 若该期尚未记录，寿命会显得严重偏长：请删除尚未到来的各期的列。若确无退回，请填0。
idle_period = 自`{ $header }`起没有任何退回，而紧邻其前的退回很多。
    .advice = 若这些期尚未记录，寿命会显得严重偏长：请删除相应的列。
future_zero = { $cell }及其下方的各个0被计为已观测且没有退回的期。
    .advice = 若这些批次尚未达到该役龄，寿命会显得严重偏长：请清空其尚未达到的各期的单元格。
short_row = { $cell }使该批次的记录结束得比由其他行推断的更早。
    .advice = 若它表示没有退回，寿命会显得偏短：请在此类单元格中填0。
other_unit = 各期似以{ $unit }为单位，但每期均按一个时间单位（{ $own }）计。
    .advice = 请为该数据源设置`time_unit = "{ $unit }"`。
other_length = 各期的标签相隔{ $length }，但每期均按一个时间单位（{ $own }）计。
    .advice =
        请将该数据源的`time_unit`设为一期的长度，如`"month"`。若以季度为一期，
        请为研究文件设置`time_unit = "quarters"`。
months = { $count }个月
days = { $count }天
