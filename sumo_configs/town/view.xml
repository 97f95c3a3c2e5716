<viewsettings>
    <scheme name="real world"/>
    <viewport x="450" y="25" zoom="100"/>
</viewsettings>
