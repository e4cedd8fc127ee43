export const blue = '#2f74d0 #5ea9f2 #a4defc #7dbaf5';
export const paper = '#fff #e6e6ea #fafafa';
export const steel = '#f6f6f6 #a9adb4 #d0d3d8';
export const green = '#3c9a22 #79d24a #b9f57e #6c6';
export const red = '#b81d14 #e8463a #ff8f7c #d22';
export const yellow = '#f5b800 #ffd92e #fff08a #fe3';
export const shine = '#ffffffe0 #ffffff20 #fff0';

export const disc = 'M16 2.5a13.5 13.5 0 1 0 0 27 13.5 13.5 0 0 0 0-27Z';
export const discShine = 'M16 3.5c-5 0-8.5 3-8.5 5.5s4 4.5 8.5 4.5 8.5-2 8.5-4.5-3.5-5.5-8.5-5.5Z';
