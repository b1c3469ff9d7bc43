### The Chinese of ../en/time.ftl.

unit =
    { $unit ->
        [second] s
        [minute] min
        [hour] h
        [day] 天
        [week] 周
        [month] 个月
       *[year] 年
    }
one_unit =
    { $unit ->
        [second] s
        [minute] min
        [hour] h
        [day] 天
        [week] 周
        [month] 个月
       *[year] 年
    }
per_clock_unit =
    { $unit ->
        [second] /s
        [minute] /min
        [hour] /h
        [day] /天
        [week] /周
        [month] /月
       *[year] /年
    }
per_label =
    { $label ->
        [cycles] /{ $label }
       *[other] /{ $label }
    }
fit = FIT

with_unit = { $digits }{ "\u00a0" }{ $unit }
in_two_units = { $own }（{ $plainer }）
heading = { $quantity }（{ $unit }）

## Times that cannot be read

not_a_time = “{ $text }”不是时间
how_to_write = 写一个数，或一个数加单位，例如`"10 年"`
unknown_unit = `{ $word }`不是时间单位
no_unit = “{ $text }”无法换算：研究文件没有`time_unit`
no_clock_unit = “{ $text }”无法换算：`time_unit`的值“{ $label }”不是时钟单位
set_a_clock_unit = 将`[study]`中的`time_unit`设为数据的时钟单位（例如`"h"`），或只写数值
