<viewsettings>
    <scheme name="walcheren">
        <background backgroundColor="white"/>
        <edges widthExaggeration="8"/>
        <vehicles vehicleQuality="0" vehicle_minSize="0" vehicle_exaggeration="25" showBlinker="0"/>
    </scheme>
    <viewport x="-1200" y="2100" zoom="95"/>
</viewsettings>
