### The Chinese of ../en/as_read.ftl.

source = “{ $name }”：{ $kind }，取自{ $file }
inline_source = “{ $name }”：{ $kind }，直接写在研究文件中
title = 读入的数据

## Columns, and what they hold

last_working = 最后正常时间
failed_by = 发现失效时间
entry = 开始观测时间
mode = 失效模式
limit = 删失
beyond =
    { $is_above ->
        [yes] 大于该值
       *[no] 小于该值
    }
start = 开始
end = 结束
event = 事件
repair = 维修
watch_begins = 开始观测
watch_ends = 结束观测
