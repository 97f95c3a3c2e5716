<viewsettings>
    <scheme name="walcheren">
        <background backgroundColor="white"/>
        <edges widthExaggeration="8"/>
        <vehicles vehicleQuality="0" vehicle_minSize="6" vehicle_constantSize="1"/>
    </scheme>
    <viewport x="1500" y="1800" zoom="110"/>
</viewsettings>
