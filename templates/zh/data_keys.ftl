### The Chinese of ../en/data_keys.ftl.

one_place = `{ $path }`必须有且只有一个数据来源
    .advice = 请给出`file`或`csv`；寿命数据也可改用`failures`和`survivors`给出
no_meaning = `{ $key }`对此`{ $kind }`数据没有意义
    .advice = 请将其删除，或检查`kind`和`layout`
no_such_role = 在当前布局下，此`{ $kind }`数据没有列角色`{ $role }`
    .advice = 请写成`角色 = "表头"`的形式；{ $suggestion }
too_many_headers = `{ $role }`的表头过多
    .advice = 只有`unit`可取列表；时间戳可取两个表头，即日期和时刻
no_header = `{ $role } = true`未指定表头
    .advice = 请给出加引号的表头；若没有哪一列担任此角色，请写`false`
