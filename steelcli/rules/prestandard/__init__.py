"""ENV 1993-1-1, on which both ccm97 and env3 stand."""
