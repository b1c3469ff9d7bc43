### The Chinese of ../en/data_rows.ftl.

no_rows = { $file }没有可用的行
    .advice =
        { $had_rows ->
            [yes] 经`where`和`exclude`筛选后没有剩余的行
           *[no] 表头下方至少需要一行
        }
totals = { $cell }表明该行是合计或统计量，不是观测值
    .advice = 请删除此类行，或添加`exclude = {"{"} { $header } = [{ $values }] {"}"}`
setting = { $cell }与其他行分开，名称也与上方各行不同，但已按同样方式读取。
    .advice = 若它是注释或设置项，请用`exclude`将其连同类似的行一并排除。
survivors_in_note = { $cell }已作为注释略去。
    .advice =
        若它说的是未单独成行的产品，寿命会显得严重偏短：请为每个产品添加一行，
        时间写成`>1000`的形式。否则请将该注释列入`exclude`。
copied_sheet = { $file }的每一行在另一工作表或文件中也有，因此被重复计入。
    .advice = 若它只是其他表的汇总，请勿将其列入`sheet`或`file`。
repeated_header = { $file }第{ $second }行重复了表头，似为另一个表格的开头
    .advice =
        请用`header_row = { $first }`或`header_row = { $second }`读取其中一个表格；
        若所有行属于同一样本，请添加`exclude = {"{"} "{ $header }" = "{ $header }" {"}"}`
hidden = 有{ $rows }个隐藏行已照常读取，始于{ $file }第{ $line }行。
    .advice = 工作表中的筛选在此不起作用。请用`where`或`exclude`指明应计入的行，或取消隐藏。
merged = 有一条记录跨多行合并，每行各被计入一次：{ $file }第{ $line }行。
    .advice = 若它只是一个产品，则产品数偏多：请使其只占一行。

## `where` and `exclude`

no_match = { $file }中没有`{ $header }`为{ $value }的行
unmatched_value = `{ $key }`中的条件“`{ $header }`为{ $value }”（{ $suggestion }）

unmatched_filter = 没有任何行符合{ $filter }。
    .advice = 若这是拼写错误，则所用的行有误。
blank_filter = `{ $header }`列中的空单元格是按空值筛选的，而非按其上方的值。
    .advice = 若它们表示“同上”，则所用的行有误：请添加`fill_down = ["{ $header }"]`。

bad_span = 这不是有效的范围
    .advice = 请给出`min`、`max`或两者，`min`不得大于`max`，取值为数值或日期，如`2025-06-30`
outside_any_span = { $cell }无法与其范围的端点比较
    .advice = 请更正；日期范围须用于日期列，数值范围须用于数值列
filtered_lives = 对`{ $header }`设定的范围是按产品自身的寿命筛选产品。
    .advice =
        剩余的产品因此不是有代表性的样本，拟合结果有偏。如需在某一时间结束观测，
        请保留寿命更长的产品，并将其标为在该时间未失效。
span_of_percentages = 该列是百分数，按小数读取
    .advice = 端点也请写成小数：90 %写作`0.9`
