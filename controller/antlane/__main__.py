from antlane.cli.main import main

main()
