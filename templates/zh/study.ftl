### The Chinese of ../en/study.ftl.

## How a problem is printed

error = 错误：{ $message }
help = 提示：{ $advice }
more_problems = 另有{ $more }个问题
overridden = 位于{ $file }，其中`{ $key }`被设为{ $value }

## Why a file cannot be read

no_such_file = 该文件不存在
file_is_a_folder = 这是文件夹
file_is_special = 这不是普通文件
file_too_large = 其大小超过上限{ $mebibytes } MiB
no_memory_for_file = 内存不足，无法载入

## Syntax

not_utf8 = 研究文件不是UTF-8编码
    .advice = 请以UTF-8编码保存
invalid_toml = 这不是有效的TOML：{ $reason }
    .advice =
        文本和中文名称须加半角直引号，如`[steps."寿命"]`；逗号、等号和括号须用半角，
        数值须以圆点为小数点，Windows路径须用正斜杠
not_finite = `{ $key }`必须是量级正常的有限数

## Setting a value

not_an_assignment = `--set { $assignment }`：不是`键=值`的形式
    .advice = 例如：`--set steps.lives.threshold=4`
in_assignment = `--set { $assignment }`：{ $message }
no_such_name = `{ $path }`中没有`{ $part }`
no_such_entry = `{ $path }`没有序号为{ $part }的项
    .advice = 它共有{ $entries }项，序号从0开始
single_value = `{ $path }`是单个值，其中没有`{ $part }`
