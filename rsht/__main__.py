from rsht.cli import main

main(prog_name="rsht")
