int secret;
public int shared;
