### The Chinese of ../en/data_numbers.ftl.

missing = { $cell }未给出数值，而该行必须有数值
    .advice =
        { $is_life ->
            [yes] 请补填（未失效产品填其已达到的时间，如`>1000`）；
           *[no] 请补填；
        }若表示“同上”，请将该列列入`fill_down`
not_a_number = { $cell }不是数值
    .advice =
        请更正；读取该列时以{ $comma ->
            [yes] 逗号
           *[no] 圆点
        }为小数点，可用`decimal`更改
not_a_life = { $cell }不是数值
    .advice =
        请填写产品的失效时间；未失效产品填其已达到的时间，如`>1000`；
        略去未失效产品会使寿命显得偏短
a_date = { $cell }是日期，而此处必须是数值
    .advice =
        { $is_life ->
            [yes] 如需由日期计算使用时间，请给出`columns = {"{"} start = "…", end = "…" {"}"}`；
                时长须使用单元格格式`[h]:mm`
           *[no] 若是电子表格把数值转成了该日期，请重新输入数值；时长须使用单元格格式`[h]:mm`
        }
two_parts = { $cell }可能是小时和分钟，也可能是分钟和秒
    .advice = 请按前一部分的单位，为该数据源设置`time_unit = "h"`或`time_unit = "min"`
only_a_limit = { $cell }是界限，而该列需要确定的数值
    .advice =
        { $is_time ->
            [yes] 只有寿命数据的`time`可填界限；使用`lower`和`upper`时，
                未失效产品的时间填在`lower`中，`upper`留空
           *[no] 请填写实测值；缺少该值，产品的退化轨迹会显得比实际更好或更差
        }
not_a_count = { $cell }不是有效的数量
    .advice = 数量应为0至1e12的整数

## Units in cells

percentages = { $header }：百分数，按小数读取（85 %即0.85）
durations = { $header }：时长
mixed_units = { $cell }与同列中“{ $other }”的写法不同
    .advice = 该列的数值应全部带相同的单位，或全部不带单位；字母也可能是数字的误输
foreign_unit = { $cell }的单位是“{ $unit }”，与该数据源的时间单位不同
    .advice = 请使`[study]`中或该数据源的`time_unit`与之一致；未失效产品写作`>1000`

## The decimal mark

point = 圆点
comma = 逗号
mixed_marks = 部分列用圆点，其余列用逗号

ambiguous_mark =
    { $cell }有歧义：其中的符号可能是小数点，也可能是千位分隔符，
    且无法由研究文件用到的其他单元格判断
    .advice = 请为该数据源设置`decimal = "."`或`decimal = ","`
assumed_mark =
    { $cell }已读作{ $value }，但其中的符号也可能是另一种含义（小数点或千位分隔符），
    两种读法相差千倍。
    .advice = 请设置`decimal`予以确认。

## Times

negative_time = { $cell }是负的时间
    .advice = 时间从产品开始工作时起算；请更正
huge_time = { $cell }作为时间过大
    .advice = 请更正
inconvertible = 以“{ $unit }”为单位的时间无法换算为研究文件的单位
    .advice =
        该单位与`[study]`中的`time_unit`都必须是时钟单位：
        `s`、`min`、`h`、`d`、`week`、`month`或`year`
no_clock_unit = 该数据源含有日期或时长，无法以“{ $unit }”为单位表示
    .advice = 请将`[study]`中的`time_unit`设为时钟单位，如`"h"`
header_unit = `{ $header }`列似以{ $unit }为单位，但未经换算即按{ $own }读取。
    .advice =
        { $converts ->
            [yes] 请为该数据源设置`time_unit = "{ $unit }"`以进行换算，
           *[no] 请为研究文件设置`time_unit = "{ $unit }"`，
        }或为该数据源设置`time_unit = "{ $own }"`以确认当前的读法。
several_units = { $file }：这些时间有的标明以{ $unit }为单位，有的标明以{ $other }为单位
    .advice = 请在文件中将其换算为同一单位，或将各部分分别作为数据源读取
