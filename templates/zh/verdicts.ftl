### The Chinese of ../en/verdicts.ftl.

word =
    { $verdict ->
        [correct] 正确
        [conservative] 保守
        [dangerous] 危险
       *[undecided] 无法判定
    }
test = 试验
simulation = 仿真

## What would settle a verdict. $timed is whether it is one of several, at $time.

needs_bound =
    { $timed ->
        [yes] { $time }处尚无法判定：试验在此处缺少置信限。
       *[no] 试验在此处缺少置信限。
    }
    .advice = 在该点需要有失效数据，或有不完全相同的测量值。
needs_tolerance =
    { $timed ->
        [yes] { $time }处尚无法判定：仿真与试验相符，但没有`tolerance`规定允许的偏差。
       *[no] 仿真与试验相符，但没有`tolerance`规定允许的偏差。
    }
    .advice = 请给定容差。
test_too_wide =
    { $timed ->
        [yes] { $time }处尚无法判定：试验区间的宽度是容差的{ $ratio }倍。
       *[no] 试验区间的宽度是容差的{ $ratio }倍。
    }
test_so_many = 请增加试验：产品数由{ $tested }个增至约{ $needed }个。
test_more = 请增加试验：产品数增至目前的约{ $factor }倍。
too_few_runs =
    { $timed ->
        [yes] { $time }处尚无法判定：仿真次数太少。
       *[no] 仿真次数太少。
    }
run_so_many = 请增加仿真次数：若结果保持相近，总共约需{ $runs }次。
run_more = 请增加仿真次数：其结果很可能最终落在试验区间之外。

## The method

method =
    仿真结果超出乐观一侧的置信限时判为危险，超出悲观一侧的置信限时判为保守。
    介于两者之间时，若两个置信限之差不超过容差，则判为正确，否则无法判定。
symbols =
    “危险”和“保守”结论的置信水平为γ。“正确”结论的置信水平为γ₁；
    若仿真以多次运行给出，则为γ₂，末个括号中是仿真自身上、下限的置信水平。
assumptions = 试验与仿真描述的是相同条件下的同一种产品。
