entry auto Main = void()
{
    Vault.secret;
    // error@11: LL0022 'secret' is private to the file 'Vault'
    // note: it is declared here
    // help: declare it 'public' or 'internal'
    Vault.secert;
    // error@11: LL0003 the file 'Vault' declares no 'secert'
    // help: did you mean 'secret'?
    shared;
    // error@5: LL0003 cannot find 'shared'
    // help: another file declares it; write Vault.shared
    Vault();
    // error@5: LL0006 cannot call 'Vault': it is a file, not a function
    Vault box;
    // error@5: LL0020 'Vault' is a file, not a type
};
