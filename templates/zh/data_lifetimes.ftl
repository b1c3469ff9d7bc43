### The Chinese of ../en/data_lifetimes.ftl.

two_ways = 同时使用了两种给出寿命数据的方式
    .advice = 请给出`time`，或`lower`与`upper`，或日期`start`与`end`

## Times and ends

one_end = { $cell }表示失效发生在两次检测之间，但该行只有一个时间
    .advice = 请用`columns = {"{"} lower = "…", upper = "…" {"}"}`给出两次检测的时间
contradicted_mark = { $cell }与该行的状态矛盾
    .advice = `>`和`+`表示未失效，`<`表示失效；请更正有误的一项
no_ends = { $cell }旁边也没有`upper`
    .advice = 请至少给出一个端点
reversed_ends = { $cell }小于该行的`lower`
    .advice = 请更正；未失效产品的`upper`应留空
contradicted_ends = { $cell }与该行的`lower`和`upper`矛盾
    .advice =
        未失效产品的时间填在`lower`中，`upper`留空或与之相同；失效产品必须有`upper`；
        若该列并非寿命的状态，请在`columns`中添加`status = false`
late_entry = { $cell }不早于该产品的时间
    .advice =
        `entry`是开始观测时的使用时间，应早于失效或观测结束；若该列另有含义，
        请在`columns`中添加`entry = false`

## Dates

idle_as_of = `as_of`对以使用时间给出的寿命数据没有意义
    .advice = 请将其删除，或用`columns = {"{"} start = "…", end = "…" {"}"}`指定日期列
ends_before_start = { $cell }早于该产品的开始日期
    .advice = 请更正有误的一项；仍在工作的产品，其`end`应留空
no_as_of = { $cell }使该产品没有结束日期，因此其使用时间未知
    .advice = 请将`as_of`设为已知这些产品仍在工作的截止日期；略去这些产品会使寿命显得偏短
after_as_of = { $cell }晚于`as_of`，因此该产品没有使用时间
    .advice = 请更正有误的一项
undated_failure = { $cell }表示失效，但该行没有`end`
    .advice = 请填入该产品的失效日期
late_ends = { $cell }晚于`as_of`（结束日期晚于该日的共{ $rows }行）。
    .advice =
        这样，失效的统计期就长于未失效产品的统计期，使寿命显得偏短。
        请将`as_of`改为这些记录的截止日期。

## Rows and columns that may be something else

total = { $cell }等于其上方所有时间之和。
    .advice = 若它是合计，请删除：将其当作一个产品会使寿命显得严重偏长。
summary = { $cell }与其他行分开，且等于其上方各时间的均值或总和。
    .advice = 若它是统计量，请连同其他统计量一并删除：它们都被计为产品。
running_entry = `{ $header }`列只是行的序号，因此未作为进入观测时的使用时间读取。
    .advice =
        请在`columns`中添加`entry = false`予以确认；若该列确为开始观测时的使用时间，
        请添加`entry = "{ $header }"`。
running_count = `count`列的值依次为1、2、3……，每行均按该值计产品数。
    .advice = 若它只是行的序号，请在`columns`中添加`count = false`；否则请添加`count = "count"`。
