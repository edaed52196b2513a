# The twin of loop.imut. It is a function because Python's locals are faster than its globals.
def main():
    total = 0
    i = 0
    while i < 30000000:
        total += i
        i += 1
    print(total)


main()
