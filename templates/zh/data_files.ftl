### The Chinese of ../en/data_files.ftl.

inline_data = 内联数据

cannot_read = 无法读取`{ $file }`：{ $reason }
    .advice = 路径以研究文件所在的文件夹为起点
no_match = 没有与`{ $pattern }`匹配的文件
    .advice = 路径以研究文件所在的文件夹为起点
too_many = `file`指定的文件数超过上限{ $most }个
    .advice = 请合并文件以减少数量
copy = `{ $second }`与`{ $first }`的内容完全相同，其各行将被重复计入
    .advice = 每个文件只列一次，或将副本移走
unknown_format = { $file }不是文本、工作簿或Parquet文件
    .advice = 请导出为UTF-8编码的CSV
damaged = { $file }已损坏
    .advice = 请重新保存，或导出为CSV
no_workbook = { $file }不是工作簿，因此没有工作表
    .advice = 请删除`sheet`

## Parquet

bad_parquet = { $file }无法按Parquet格式读取：{ $reason }
    .advice = 请重新生成该文件，或导出为CSV
