### The Chinese of ../en/output.ftl.

cannot_write = 无法写入{ $path }：{ $reason }
in_the_way = { $path }不是本程序生成的，却占用了输出位置；请将其移走，或用`--out`另选文件夹

## A study's own templates

unreadable_folder = 无法读取文件夹`{ $folder }`：{ $reason }
    .advice = 路径以研究文件所在的文件夹为起点
unreadable_template = 无法读取`{ $folder }/{ $name }`：{ $reason }
overrides_nothing = `{ $folder }`未覆盖任何模板
template_fault = `{ $folder }/{ $name }`第{ $line }行：{ $fault }
    .advice = `docs/templates.md`列出了模板可获得的内容
unknown_entry = `say`中没有接受这些参数的条目“{ $id }”
