### The Chinese of ../en/template.ftl.

language = zh-Hans
kicker = 可靠性评估报告
overrides = 本次运行对研究文件作了以下改动：{ $changes }。
only_run = 本次仅运行了研究文件的以下部分：{ $names }。

## Punctuation

comma = 、
semicolon = ；
colon = ：
full_stop = 。
gap = { "" }
in_brackets = （{ $words }）
quoted = “{ $words }”

## The first page

verdicts = 结论
with_open_warnings = { $verdict }（有未处理的警告）
open_warnings =
    见未处理的{ $many ->
        [yes] 各项警告
       *[no] 警告
    }{ $numbers }。
accepted_warnings =
    见已接受的{ $many ->
        [yes] 各项警告
       *[no] 警告
    }{ $numbers }。
failures = 未能完成的估计
details = 详情
answers = 评估结果
quantity = 指标
estimate = 估计值
bounds = 置信限
confidence = 置信水平
required = 要求值
picture =
    { $has_targets ->
        [yes] 区间与要求值
       *[no] 区间图示
    }
warnings = 可能影响结论的问题
no_warnings =
    评估结果所依据的各项检查均未给出警告。各节末尾列出了方法的假设，
    这些假设并非都能由数据验证。
open = 未处理
accepted = 已接受
reason = 接受理由：
contents = 目录

## A step's section

inputs = 输入
step = 名称与方法
default = 默认值
check_badge =
    { $status ->
        [pass] ✓ 通过
        [warn] ! 警告
       *[not-tested] 说明
    }
check_status =
    { $status ->
        [pass] 通过
        [warn] 警告
       *[not-tested] 说明
    }
see_warning = 见警告{ $number }。
method = 方法：
same_method = 方法与假设同前，见“{ $title }”一节。
assumes = 假设：
reference = 参考文献：
outranked = 未被选用的模型
model = 模型
parameters = 参数
their_warnings = 警告（不影响结论）

## Tables

too_many_rows = { $title }：共{ $rows }行，数量过多，未予输出。如需输出，请设置`full_tables = true`。
rows = 共{ $rows }行
first_rows = 共{ $rows }行，此处列出前{ $shown }行
in_file = 见`{ $file }`
as_csv = CSV文件：

## The appendix

appendix = 附录
data = 数据
study_text = 研究文件全文
study_is_cut = 其余部分过长，未予列出。下方的哈希值对应完整文件。
provenance = 溯源信息
study_digest = 研究文件的SHA-256
seed = 随机数种子
written_by = 本报告由runner { $version }生成。置信限均向区间外侧舍入。
full_numbers = 完整数值见：
signatures = 签署
role = 职责
name = 姓名
signature = 签字
date = 日期
