### The Chinese of ../en/parameters.ftl.

of_life =
    { $name ->
        [shape] { $family ->
            [gamma] 形状参数k
           *[other] 形状参数β
        }
        [scale] { $family ->
            [gamma] 尺度参数θ
           *[other] 特征寿命η
        }
        [rate] 失效率λ
        [mu] { $is_log ->
            [yes] 对数寿命的位置参数μ
           *[no] 位置参数μ
        }
        [sigma] { $is_log ->
            [yes] 对数寿命的尺度参数σ
           *[no] 尺度参数σ
        }
        [threshold] 无失效期t₀
        [fraction] 比例p
       *[other] `{ $name }`
    }
qualified =
    { $parameter }{ $component ->
        [first] （短寿命子总体）
        [second] （长寿命子总体）
       *[only] { "" }
    }{ $is_in_use ->
        [yes] （使用条件下）
       *[no] { "" }
    }
of_stress_law =
    { $is_constant ->
        [yes] 加速模型的常数项{ $symbol }
       *[no] 加速模型的系数{ $symbol }
    }
of_path =
    { $name ->
        [intercept] 截距α
        [slope] 斜率β
        [coefficient] 系数κ
        [exponent] 指数p
        [initial] 初始值y₀
        [rate] 速率k
        [limit] 极限值L
        [half_life] 半衰期τ
       *[other] `{ $name }`
    }
of_wear =
    { $name ->
        [reading_error] { $method ->
            [mixed-paths] 测量误差σ
           *[other] 测量误差
        }
        [sigma] 试样的标准差σ
        [batch_spread] 批次的标准差ω
        [variance] 方差σ²
        [unit_spread] 退化速率v的对数标准差
       *[other] { $of_path }
    }
of_curve =
    { $name ->
        [a] 下降幅度A
        [b] 下限值B
        [rate] 下降速率λ
        [shape] 形状参数β
       *[scale] 特征寿命η
    }
of_growth =
    { $name ->
        [shape] 幂律的形状参数β
       *[scale] 幂律的尺度参数η
    }
of_prior =
    { $name ->
        [a] 1/σ²的形状参数（a）
        [b] 1/σ²的速率参数（b）
        [c] 漂移系数的方差与σ²之比（c）
       *[d] 平均漂移系数（d）
    }
