### The Chinese of ../en/data_dates.ftl.

not_a_date = { $cell }不是日期
    .advice = 请更正，或用`date_format`给出其格式，如`"%d/%m/%Y %H:%M"`

only_a_clock = { $cell }只有时刻，没有日期
    .advice = 请同时指定两列，如`columns = {"{"} start = ["Date", "Time"] {"}"}`
no_day = { $cell }未写明是哪一日
    .advice = 如需从每月1日起算，请给出其格式，如`date_format = "%Y-%m"`
no_date = { $cell }未给出该行时刻所属的日期
    .advice = 请补填；若表示“同上”，请将该列列入`fill_down`
unformatted = { $cell }疑似电子表格的日期序列值
    .advice = 请将这些单元格设为日期格式，并重新保存文件
no_clock = { $cell }未给出该行日期对应的时刻
    .advice = 请补填

## Timestamps that are one number

epoch_seconds = 自1970年起的秒数
epoch_milliseconds = 自1970年起的毫秒数
epoch_microseconds = 自1970年起的微秒数
epoch_nanoseconds = 自1970年起的纳秒数
packed = 年月日，无分隔符
spreadsheet_days = { $cell }疑似电子表格的日期序列值，但已按普通时间数值读取。
    .advice =
        若它是日期，则所有时长均有误：请将这些单元格设为日期格式，
        或为该数据源设置`time_unit = "d"`。
years_or_months =
    { $are_years ->
        [yes] { $cell }疑似年份，
       *[no] { $cell }疑似年月，
    }但已按普通时间数值读取。
    .advice =
        若确实如此，则所有时长均有误：请为该数据源设置{ $are_years ->
            [yes] `time_unit = "year"`。
           *[no] `date_format = "%Y%m"`。
        }

## The order of day and month

year_month_day = 年月日
day_month_year = 日月年
month_day_year = 月日年
plain_order = 由各单元格自身即可确定

ambiguous = { $cell }有歧义：文件中的每个日期均可按{ $orders }的顺序读取
    .advice = 请设置{ $settings }
either_order = { $first }或{ $second }
setting = `date_format = "{ $format }"`
either_setting = { $first }或{ $second }

mixed_orders = { $cell }的日、月顺序与文件中的其他日期不同
    .advice = 请按同一顺序书写所有日期，并用`date_format`指明
assumed_year = { $cell }已按日在前的顺序读取，但年份既可能在开头，也可能在末尾。
    .advice = 请用`date_format = "%d-%b-%y"`确认，或设置`date_format = "%y-%b-%d"`。
swapped =
    { $cell }的日与月可能已对调：只有12日及以前的日期采用这种格式，
    用电子表格打开来自其他国家的文件时会出现这种情况。
    .advice = 请与原始日志核对。

## Time zones

no_zone = 无（不考虑时钟调整；给出时差的按UTC计）
unknown_zone = 未知的时区“{ $name }”
    .advice = 请写时区名，如`"Europe/Berlin"`或`"Asia/Shanghai"`，或写时差，如`"+01:00"`
no_offset = { $cell }未注明与UTC的时差，而其他时间已注明
    .advice = 请用`timezone`指明记录地的时区
skipped_time = { $cell }并不存在：时钟拨快时跳过了该时刻
    .advice = 请检查`timezone`；不采用夏令时的记录仪需使用固定时差，如`"+01:00"`
repeated_hour = { $cell }因时钟回拨而出现过两次。
    .advice =
        此类时刻按第一次出现读取，除非这会使结束早于开始；每个时刻都可能有1小时的误差。
        导出数据时附上与UTC的时差，即可消除歧义。
