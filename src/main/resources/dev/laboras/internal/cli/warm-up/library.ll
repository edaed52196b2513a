public auto Shifted = int(int)(int by)
{
    return int(int n) { return n + by; };
};
