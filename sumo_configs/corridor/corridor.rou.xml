<routes>
    <routeDistribution id="W">
        <route id="W.0" edges="W-J3 J3-N3" probability="0.15000" />
        <route id="W.1" edges="W-J3 J3-J2 J2-N2" probability="0.11250" />
        <route id="W.2" edges="W-J3 J3-J2 J2-J1 J1-N1" probability="0.08437" />
        <route id="W.3" edges="W-J3 J3-J2 J2-J1 J1-E" probability="0.42188" />
        <route id="W.4" edges="W-J3 J3-J2 J2-J1 J1-S1" probability="0.05625" />
        <route id="W.5" edges="W-J3 J3-J2 J2-S2" probability="0.07500" />
        <route id="W.6" edges="W-J3 J3-S3" probability="0.10000" />
    </routeDistribution>
    <routeDistribution id="E">
        <route id="E.0" edges="E-J1 J1-S1" probability="0.15000" />
        <route id="E.1" edges="E-J1 J1-J2 J2-S2" probability="0.11250" />
        <route id="E.2" edges="E-J1 J1-J2 J2-J3 J3-S3" probability="0.08437" />
        <route id="E.3" edges="E-J1 J1-J2 J2-J3 J3-W" probability="0.42188" />
        <route id="E.4" edges="E-J1 J1-J2 J2-J3 J3-N3" probability="0.05625" />
        <route id="E.5" edges="E-J1 J1-J2 J2-N2" probability="0.07500" />
        <route id="E.6" edges="E-J1 J1-N1" probability="0.10000" />
    </routeDistribution>
    <routeDistribution id="S3">
        <route id="S3.0" edges="S3-J3 J3-W" probability="0.15000" />
        <route id="S3.1" edges="S3-J3 J3-N3" probability="0.75000" />
        <route id="S3.2" edges="S3-J3 J3-J2 J2-N2" probability="0.01500" />
        <route id="S3.3" edges="S3-J3 J3-J2 J2-J1 J1-N1" probability="0.01125" />
        <route id="S3.4" edges="S3-J3 J3-J2 J2-J1 J1-E" probability="0.05625" />
        <route id="S3.5" edges="S3-J3 J3-J2 J2-J1 J1-S1" probability="0.00750" />
        <route id="S3.6" edges="S3-J3 J3-J2 J2-S2" probability="0.01000" />
    </routeDistribution>
    <routeDistribution id="N3">
        <route id="N3.0" edges="N3-J3 J3-J2 J2-N2" probability="0.02250" />
        <route id="N3.1" edges="N3-J3 J3-J2 J2-J1 J1-N1" probability="0.01687" />
        <route id="N3.2" edges="N3-J3 J3-J2 J2-J1 J1-E" probability="0.08437" />
        <route id="N3.3" edges="N3-J3 J3-J2 J2-J1 J1-S1" probability="0.01125" />
        <route id="N3.4" edges="N3-J3 J3-J2 J2-S2" probability="0.01500" />
        <route id="N3.5" edges="N3-J3 J3-S3" probability="0.75000" />
        <route id="N3.6" edges="N3-J3 J3-W" probability="0.10000" />
    </routeDistribution>
    <routeDistribution id="S2">
        <route id="S2.0" edges="S2-J2 J2-J3 J3-S3" probability="0.02250" />
        <route id="S2.1" edges="S2-J2 J2-J3 J3-W" probability="0.11250" />
        <route id="S2.2" edges="S2-J2 J2-J3 J3-N3" probability="0.01500" />
        <route id="S2.3" edges="S2-J2 J2-N2" probability="0.75000" />
        <route id="S2.4" edges="S2-J2 J2-J1 J1-N1" probability="0.01500" />
        <route id="S2.5" edges="S2-J2 J2-J1 J1-E" probability="0.07500" />
        <route id="S2.6" edges="S2-J2 J2-J1 J1-S1" probability="0.01000" />
    </routeDistribution>
    <routeDistribution id="N2">
        <route id="N2.0" edges="N2-J2 J2-J1 J1-N1" probability="0.02250" />
        <route id="N2.1" edges="N2-J2 J2-J1 J1-E" probability="0.11250" />
        <route id="N2.2" edges="N2-J2 J2-J1 J1-S1" probability="0.01500" />
        <route id="N2.3" edges="N2-J2 J2-S2" probability="0.75000" />
        <route id="N2.4" edges="N2-J2 J2-J3 J3-S3" probability="0.01500" />
        <route id="N2.5" edges="N2-J2 J2-J3 J3-W" probability="0.07500" />
        <route id="N2.6" edges="N2-J2 J2-J3 J3-N3" probability="0.01000" />
    </routeDistribution>
    <routeDistribution id="S1">
        <route id="S1.0" edges="S1-J1 J1-J2 J2-S2" probability="0.02250" />
        <route id="S1.1" edges="S1-J1 J1-J2 J2-J3 J3-S3" probability="0.01687" />
        <route id="S1.2" edges="S1-J1 J1-J2 J2-J3 J3-W" probability="0.08437" />
        <route id="S1.3" edges="S1-J1 J1-J2 J2-J3 J3-N3" probability="0.01125" />
        <route id="S1.4" edges="S1-J1 J1-J2 J2-N2" probability="0.01500" />
        <route id="S1.5" edges="S1-J1 J1-N1" probability="0.75000" />
        <route id="S1.6" edges="S1-J1 J1-E" probability="0.10000" />
    </routeDistribution>
    <routeDistribution id="N1">
        <route id="N1.0" edges="N1-J1 J1-E" probability="0.15000" />
        <route id="N1.1" edges="N1-J1 J1-S1" probability="0.75000" />
        <route id="N1.2" edges="N1-J1 J1-J2 J2-S2" probability="0.01500" />
        <route id="N1.3" edges="N1-J1 J1-J2 J2-J3 J3-S3" probability="0.01125" />
        <route id="N1.4" edges="N1-J1 J1-J2 J2-J3 J3-W" probability="0.05625" />
        <route id="N1.5" edges="N1-J1 J1-J2 J2-J3 J3-N3" probability="0.00750" />
        <route id="N1.6" edges="N1-J1 J1-J2 J2-N2" probability="0.01000" />
    </routeDistribution>
    <flow id="W-0" route="W" begin="0" end="600" period="exp(0.40028)" departLane="best" departSpeed="max" />
    <flow id="E-0" route="E" begin="0" end="600" period="exp(0.32750)" departLane="best" departSpeed="max" />
    <flow id="S3-0" route="S3" begin="0" end="600" period="exp(0.15167)" departLane="best" departSpeed="max" />
    <flow id="N3-0" route="N3" begin="0" end="600" period="exp(0.12389)" departLane="best" departSpeed="max" />
    <flow id="S2-0" route="S2" begin="0" end="600" period="exp(0.14472)" departLane="best" departSpeed="max" />
    <flow id="N2-0" route="N2" begin="0" end="600" period="exp(0.11806)" departLane="best" departSpeed="max" />
    <flow id="S1-0" route="S1" begin="0" end="600" period="exp(0.14361)" departLane="best" departSpeed="max" />
    <flow id="N1-0" route="N1" begin="0" end="600" period="exp(0.11778)" departLane="best" departSpeed="max" />
    <flow id="W-600" route="W" begin="600" end="900" period="exp(0.40801)" departLane="best" departSpeed="max" />
    <flow id="E-600" route="E" begin="600" end="900" period="exp(0.36389)" departLane="best" departSpeed="max" />
    <flow id="S3-600" route="S3" begin="600" end="900" period="exp(0.15310)" departLane="best" departSpeed="max" />
    <flow id="N3-600" route="N3" begin="600" end="900" period="exp(0.13597)" departLane="best" departSpeed="max" />
    <flow id="S2-600" route="S2" begin="600" end="900" period="exp(0.14745)" departLane="best" departSpeed="max" />
    <flow id="N2-600" route="N2" begin="600" end="900" period="exp(0.13125)" departLane="best" departSpeed="max" />
    <flow id="S1-600" route="S1" begin="600" end="900" period="exp(0.14782)" departLane="best" departSpeed="max" />
    <flow id="N1-600" route="N1" begin="600" end="900" period="exp(0.13259)" departLane="best" departSpeed="max" />
    <flow id="W-900" route="W" begin="900" end="1200" period="exp(0.42347)" departLane="best" departSpeed="max" />
    <flow id="E-900" route="E" begin="900" end="1200" period="exp(0.43667)" departLane="best" departSpeed="max" />
    <flow id="S3-900" route="S3" begin="900" end="1200" period="exp(0.15597)" departLane="best" departSpeed="max" />
    <flow id="N3-900" route="N3" begin="900" end="1200" period="exp(0.16014)" departLane="best" departSpeed="max" />
    <flow id="S2-900" route="S2" begin="900" end="1200" period="exp(0.15292)" departLane="best" departSpeed="max" />
    <flow id="N2-900" route="N2" begin="900" end="1200" period="exp(0.15764)" departLane="best" departSpeed="max" />
    <flow id="S1-900" route="S1" begin="900" end="1200" period="exp(0.15625)" departLane="best" departSpeed="max" />
    <flow id="N1-900" route="N1" begin="900" end="1200" period="exp(0.16222)" departLane="best" departSpeed="max" />
    <flow id="W-1200" route="W" begin="1200" end="1500" period="exp(0.43894)" departLane="best" departSpeed="max" />
    <flow id="E-1200" route="E" begin="1200" end="1500" period="exp(0.50944)" departLane="best" departSpeed="max" />
    <flow id="S3-1200" route="S3" begin="1200" end="1500" period="exp(0.15884)" departLane="best" departSpeed="max" />
    <flow id="N3-1200" route="N3" begin="1200" end="1500" period="exp(0.18431)" departLane="best" departSpeed="max" />
    <flow id="S2-1200" route="S2" begin="1200" end="1500" period="exp(0.15838)" departLane="best" departSpeed="max" />
    <flow id="N2-1200" route="N2" begin="1200" end="1500" period="exp(0.18403)" departLane="best" departSpeed="max" />
    <flow id="S1-1200" route="S1" begin="1200" end="1500" period="exp(0.16468)" departLane="best" departSpeed="max" />
    <flow id="N1-1200" route="N1" begin="1200" end="1500" period="exp(0.19185)" departLane="best" departSpeed="max" />
    <flow id="W-1500" route="W" begin="1500" end="2400" period="exp(0.44667)" departLane="best" departSpeed="max" />
    <flow id="E-1500" route="E" begin="1500" end="2400" period="exp(0.54583)" departLane="best" departSpeed="max" />
    <flow id="S3-1500" route="S3" begin="1500" end="2400" period="exp(0.16028)" departLane="best" departSpeed="max" />
    <flow id="N3-1500" route="N3" begin="1500" end="2400" period="exp(0.19639)" departLane="best" departSpeed="max" />
    <flow id="S2-1500" route="S2" begin="1500" end="2400" period="exp(0.16111)" departLane="best" departSpeed="max" />
    <flow id="N2-1500" route="N2" begin="1500" end="2400" period="exp(0.19722)" departLane="best" departSpeed="max" />
    <flow id="S1-1500" route="S1" begin="1500" end="2400" period="exp(0.16889)" departLane="best" departSpeed="max" />
    <flow id="N1-1500" route="N1" begin="1500" end="2400" period="exp(0.20667)" departLane="best" departSpeed="max" />
</routes>
