### The Chinese of ../en/data_wide.ftl.

unnamed_column = { $file }：第{ $column }列有数据，但没有名称
summary_column = { $file }：第{ $column }列（`{ $header }`）是其他列的汇总，不是产品或组
repeated_column = { $file }：第{ $column }列（`{ $header }`）与另一列同名
counting_column = { $file }：第{ $column }列（`{ $header }`）只是行的序号
clock_column = { $file }：第{ $column }列（`{ $header }`）疑似另一个时间列
words_column = { $file }：第{ $column }列（`{ $header }`）只有文字，没有数值
one_column_each =
    { $is_repeated ->
        [yes] 请为各列取不同的名称，或用`properties`加以区分
       *[no] 请用`exclude = {"{"} { $key } = "{ $name }" {"}"}`将其排除；
            若它确是一个独立的`{ $key }`，请改用其他表头
    }
index = “{ $header }”（行的序号）

survivors_column = { $file }：第{ $column }列（`{ $header }`）可能是未失效产品的时间
    .advice = 请指明属于哪一种：`survived = ["{ $header }"]`或`failed = ["{ $header }"]`
no_such_column = 没有表头为“{ $header }”的寿命列
numeric_header = { $file }第{ $line }行：首行只有数值
    .advice =
        若这些数值是组名，请设置`header_row = { $line }`；若是寿命，请在其上方添加一行名称
no_property = { $file }第{ $line }行未给出`{ $header }`列的`{ $name }`
    .advice = 请检查行号；若空单元格表示“同左”，请添加`fill_down = ["{ $name }"]`
hidden_column = 隐藏列`{ $header }`已照常读取。
    .advice =
        若不应计入该列，请添加`exclude = {"{"} { $key } = "{ $header }" {"}"}`；
        若应计入，请取消隐藏。
