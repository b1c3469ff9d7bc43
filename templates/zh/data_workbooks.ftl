### The Chinese of ../en/data_workbooks.ftl.

unreadable = { $file }无法作为工作簿读取：{ $reason }
    .advice = 请不设密码重新保存，或导出为CSV
foreign_markup = { $file }是XML文件或网页存档，其中没有可读取的表格
    .advice = 请用电子表格程序打开，并另存为XLSX或CSV
too_many_cells = { $file }超过了每个工作簿{ $most }个单元格的上限
    .advice = 请删除远离表格的零散值，或将该工作表导出为CSV
too_large = { $file }解压后超过上限{ $mebibytes } MiB
    .advice = 请将该工作表导出为CSV

## Sheets

sheet_name = “{ $name }”
sheet_of_file = { $file }的工作表“{ $name }”
header_row = 第{ $row }行

no_such_sheet = { $file }没有工作表“{ $name }”
several_sheets = { $file }中有多个可能要读取的工作表：{ $names }
    .advice = 请用`sheet`指定一个，或用列表或`sheet = "*"`将多个工作表上下拼接
empty_sheet = { $file }中没有表头，也没有数据行
hidden_sheet = { $file }的第{ $number }个工作表是隐藏的“{ $name }”
    .advice = 请将`sheet`设为所需工作表的名称
skipped_sheet = 工作表“{ $name }”含有数值行，但没有本表格的表头，因此未被读取。
    .advice = 若其中是数据，请使用相同的表头。否则请在`sheet`中列出含有数据的工作表。
