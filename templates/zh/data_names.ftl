### The Chinese of ../en/data_names.ftl.

missing = { $cell }应填有名称
    .advice = 请补填；若表示“同上”，请将该列列入`fill_down`
alike = `{ $header }`列中的“{ $first }”与“{ $second }”相似，但被计为两个名称。
    .advice = 若二者实为同一个，则其各行已被拆开：请统一写法。
joined = “{ $name }”与“{ $group }”数值相同，被计为同一组。
    .advice = 若二者是两个版本，请在文件中各加一个字母前缀，如`v{ $group }`。
too_many_groups = `{ $by }`有{ $values }个取值，而组数上限为{ $most }
    .advice = 请按取值较少的列分组
changing_stress = { $cell }与产品{ $unit }此前的取值{ $before }不同
    .advice =
        同一产品的应力必须恒定；若不同应力水平下的产品重名，
        请写`unit = ["{ $header }", …]`
unused_names = 所有行均被计为同一产品的数据，但`{ $header }`列可能是多个产品的名称。
    .advice =
        若该列或其他某列确为产品名称，请在`columns`中添加`unit = "{ $header }"`或相应的列。
        若所有行均属同一产品，请在其中添加`unit = false`。

## Several files or sheets

told_apart = 因有重名，已在前面加上所在文件或工作表的名称
in_several_sheets = 某产品在多个文件或工作表中都有时间相同的行，在每一处均被计为不同的产品。
    .advice =
        若确实如此，请在`columns`中用`unit = { $headers }`确认。若各处记录的是不同的量，
        请只读取其中之一；若所有行均属同一产品，请添加`unit = false`。
no_number_in_name = `{ $header }`的名称“{ $name }”未给出应力
    .advice = 每个名称须含一个数值，且单位与其他名称相同，如`85C`或`烘箱85 °C`
