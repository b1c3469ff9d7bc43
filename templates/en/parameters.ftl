### The parameters of the models, each with the symbol that its formula has. $name is its key.

of_life =
    { $name ->
        [shape] { $family ->
            [gamma] shape k
           *[other] shape β
        }
        [scale] { $family ->
            [gamma] scale θ
           *[other] characteristic life η
        }
        [rate] failure rate λ
        [mu] { $is_log ->
            [yes] location μ of ln life
           *[no] location μ
        }
        [sigma] { $is_log ->
            [yes] spread σ of ln life
           *[no] spread σ
        }
        [threshold] failure-free time t₀
        [fraction] share p
       *[other] `{ $name }`
    }
qualified =
    { $parameter }{ $component ->
        [first] , shorter-lived population
        [second] , longer-lived population
       *[only] { "" }
    }{ $is_in_use ->
        [yes] , in use
       *[no] { "" }
    }
of_stress_law =
    { $is_constant ->
        [yes] constant { $symbol } of the stress law
       *[no] coefficient { $symbol } of the stress law
    }
of_path =
    { $name ->
        [intercept] intercept α
        [slope] slope β
        [coefficient] coefficient κ
        [exponent] exponent p
        [initial] initial value y₀
        [rate] rate k
        [limit] limit L
        [half_life] half-life τ
       *[other] `{ $name }`
    }
of_wear =
    { $name ->
        [reading_error] { $method ->
            [mixed-paths] reading error σ
           *[other] reading error
        }
        [sigma] scatter of specimens σ
        [batch_spread] scatter of batches ω
        [variance] variance σ²
        [unit_spread] spread of ln speed v
       *[other] { $of_path }
    }
of_curve =
    { $name ->
        [a] height of the fall A
        [b] floor B
        [rate] rate of the fall λ
        [shape] shape β
       *[scale] characteristic life η
    }
of_growth =
    { $name ->
        [shape] shape β of the power law
       *[scale] scale η of the power law
    }
of_prior =
    { $name ->
        [a] shape of 1/σ² (a)
        [b] rate of 1/σ² (b)
        [c] variance of the drift over σ² (c)
       *[d] mean drift (d)
    }
