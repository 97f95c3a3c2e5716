<!-- The left lane of the motorway is closed between exits 37 and 38. -->
<additional>
    <rerouter id="incident" edges="merge37w-off38w" probability="0">
        <interval begin="2400" end="4200">
            <closingLaneReroute id="merge37w-off38w_1" allow="authority"/>
        </interval>
    </rerouter>
</additional>
