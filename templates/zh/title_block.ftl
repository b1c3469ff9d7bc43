### The Chinese of ../en/title_block.ftl.

label =
    { $label ->
        [number] 文件编号
        [revision] 版次
        [date] 日期
       *[author] 作者
    }
number_and_revision = { $number }（版次{ $revision }）
revision = 版次{ $revision }
prepared = 编制
approved = 批准
