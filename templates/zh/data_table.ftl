### The Chinese of ../en/data_table.ftl.

too_large = { $file }超过了{ $rows }行、{ $columns }列或{ $cells }个单元格的上限
    .advice = 请只导出研究文件所需的行和列
beyond_header = { $file }第{ $line }行：“{ $value }”位于表头的{ $columns }列之外
    .advice = 请为含分隔符的值（如`1,100`）加上引号，或设置`delimiter`或`header_row`
second_table = { $file }中有两个可能要读取的表格，表头分别在第{ $first }行和第{ $second }行
    .advice = 请用`header_row = { $first }`或`header_row = { $second }`选择其一

## One cell. Messages about data take one of these two as their subject, $cell.

cell = { $file }第{ $line }行`{ $header }`列的“{ $value }”
empty_cell = { $file }第{ $line }行`{ $header }`列的空单元格

in_more_rows = { $message }（另有{ $more }行也是如此）

## Cells that hold no value

error_value = { $cell }是电子表格的错误值
    .advice = 请修正相应的公式或加宽该列，并重新保存文件
uncalculated = { $cell }是未保存计算结果的公式
    .advice = 请用电子表格程序打开该工作簿，待其计算完毕后保存
foreign_type = { $cell }所属的Parquet类型无法读作数值、时间或文本
    .advice = 请将该列写为上述类型之一
damaged = { $cell }已损坏或超出范围
    .advice = 请重新生成该文件

## Columns

no_column = { $file }没有`{ $header }`列
    .advice = 其表头为{ $headers }
no_role = { $file }没有`{ $role }`列
    .advice =
        请用`columns = {"{"} { $role } = "{ $nearest }" {"}"}`指定该列；
        现有表头为{ $headers }
repeated_header = { $file }中有{ $columns }列都名为`{ $header }`
    .advice = 请为各列取不同的名称
